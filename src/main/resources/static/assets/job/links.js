import { h } from "../core/dom.js";
import { count, miles, number } from "../core/words.js";
import { badge, empty } from "../widgets/parts.js";
import { table } from "../widgets/table.js";
import { explorer } from "./explorer.js";
import { linkKey } from "./plan.js";

/** @import { Plan } from "./plan.js" */

/** @param {Plan} plan */
export function linksTab(plan) {
  const eachWay = plan.instance.limits.linkTrainsCounted === "PER_DIRECTION";
  /** @param {LinkUse} use */
  const counted = (use) =>
    eachWay ? Math.max(use.forwardTrains, use.reverseTrains) : use.forwardTrains + use.reverseTrains;
  /** @param {LinkUse} use */
  const cars = (use) => use.forwardCars + use.reverseCars;
  /** @param {LinkUse} use */
  const full = (use) => use.atLimit && counted(use) > 0;
  const list = table({
    label: "links",
    hint: "Find a station",
    rows: d3.sort(
      plan.solution.links,
      (use) => !full(use),
      (use) => -cars(use),
    ),
    href: plan.linkAddress,
    columns: [
      { title: "Link", value: (use) => `${use.from} – ${use.to}`, style: "prose" },
      { title: "Cars", value: cars, style: "number" },
      {
        title: eachWay ? "Trains one way" : "Trains",
        value: counted,
        cell: (use) => (full(use) ? badge(`${number(counted(use))}, full`, "warn") : number(counted(use))),
        style: "number",
      },
      { title: "Limit", value: (use) => use.maxTrains, style: "number" },
    ],
  });
  return explorer(plan, {
    noun: "link",
    invitation: "In the list or on the map, to see its limits and the trains that pass.",
    list,
    find(query) {
      const key = linkKey(query.get("from") ?? "", query.get("to") ?? "");
      return plan.solution.links.find((use) => linkKey(use.from, use.to) === key);
    },
    detail(use) {
      const link = plan.linkBetween(use.from, use.to);
      const reverse =
        link.maxWeightTonsReverse === undefined ? "" : ` (${number(link.maxWeightTonsReverse)} from ${link.to})`;
      const limits = `at most ${count(link.maxTrains, "train")}${eachWay ? " each way" : ""}, of ${number(link.maxLengthFeet)} ft and ${number(link.maxWeightTons)} tons${reverse}`;
      return {
        title: `Link ${use.from} – ${use.to}`,
        note: `${miles(link.miles)} miles · ${limits}`,
        actions: full(use) && badge("At its train limit", "warn"),
        whatIf: plan.whatIfAddress("links", { from: use.from, to: use.to }),
        highlight: {
          paths: [{ stations: [use.from, use.to] }],
          marks: [use.from, use.to].map((station) => ({ station, kind: "work" })),
          key: {},
          undirected: true,
        },
        content: h("div", { class: "ruled" }, passages(plan, use)),
      };
    },
  });
}

/**
 * @param {Plan} plan
 * @param {LinkUse} use
 */
function passages(plan, { from, to }) {
  const rows = plan.solution.trains.flatMap(({ id, route, stops }) =>
    stops
      .map((stop) => ({ train: id, stop, next: route[stop.index + 1] }))
      .filter(({ stop, next }) => (stop.station === from && next === to) || (stop.station === to && next === from)),
  );
  if (rows.length === 0) return empty("No train runs here.");
  return table({
    short: true,
    label: "passing trains",
    rows,
    columns: [
      { title: "Train", value: (row) => row.train, cell: (row) => plan.trainLink(row.train) },
      { title: "Direction", value: (row) => `${row.stop.station} → ${row.next}` },
      { title: "Blocks", value: (row) => row.stop.aboard.length, style: "number" },
      { title: "Cars", value: (row) => row.stop.cars, style: "number" },
      { title: "Feet", value: (row) => row.stop.lengthFeet, style: "number" },
      { title: "Tons", value: (row) => row.stop.weightTons, style: "number" },
    ],
  }).element;
}
