// The imported network, with the stations where crews change and the path of any one crew segment.

import { h } from "../core/dom.js";
import { graphOf, nearest } from "../map/graph.js";
import { networkMap } from "../map/map.js";
import { field } from "../widgets/parts.js";

/** @import { MarkKind } from "../map/drawing.js" */

/**
 * @param {Instance} instance
 * @param {string[]} assumed the crew-change stations that the files did not give
 */
export function crewMap(instance, assumed) {
  const map = networkMap(instance);
  const segments = instance.crewSegments;
  const marks = [...new Set(segments.flatMap(({ from, to }) => [from, to]))].map((station) => ({
    station,
    kind: /** @type {MarkKind} */ (assumed.includes(station) ? "end" : "crew"),
  }));
  const select = h(
    "select",
    { change: show },
    h("option", {}, "None"),
    segments.map(({ from, to }) => h("option", {}, `${from} – ${to}`)),
  );
  function show() {
    const segment = segments[select.selectedIndex - 1];
    map.show({
      paths: segment ? [{ stations: shortestPath(instance, segment.from, segment.to) }] : [],
      marks,
      key: { crew: "Crew change, as read", end: "Crew change, assumed" },
      undirected: true,
    });
  }
  show();
  return h(
    "section",
    { class: "card" },
    map.element,
    h("div", { class: "padded" }, field("Show a crew segment", select)),
  );
}

/**
 * @param {Instance} instance
 * @param {string} from
 * @param {string} to
 */
function shortestPath(instance, from, to) {
  const ids = instance.stations.map(({ id }) => id);
  const graph = graphOf(instance);
  const left = nearest(graph, ids.indexOf(to));
  const path = [ids.indexOf(from)];
  for (let at = path[0]; left.get(at); path.push(at)) {
    at = d3.least(graph[at], (step) => step.miles + (left.get(step.to) ?? 0))?.to ?? at;
  }
  return path.map((station) => ids[station]);
}
