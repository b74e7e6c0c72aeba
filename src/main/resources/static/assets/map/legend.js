import { h, svg } from "../core/dom.js";
import { count, number } from "../core/words.js";
import { MARK_SHAPES } from "./drawing.js";

/** @import { Highlight, MarkKind, Track } from "./drawing.js" */

/**
 * @param {Track[]} tracks
 * @param {number} busiest
 * @param {Highlight | undefined} highlight
 * @param {boolean} schematic
 */
export function legend(tracks, busiest, highlight, schematic) {
  if (tracks.some((track) => track.shift !== undefined)) {
    return [
      entry("More cars", stroke("more")),
      entry("Fewer cars", stroke("less")),
      busiest > 0 && h("span", {}, `By up to ${number(busiest)}`),
      tracks.some((track) => track.changed) && entry("Changed link", stroke("halo")),
    ];
  }
  const running = d3.group(tracks, ({ use }) => use && use.forwardTrains + use.reverseTrains > 0);
  const full = running.get(true)?.filter((track) => track.use?.atLimit).length ?? 0;
  const kinds = new Set(highlight?.marks.map((mark) => mark.kind));
  const marks = /** @type {[MarkKind, string][]} */ (Object.entries(highlight?.key ?? {}));
  return [
    marks.map(
      ([kind, name]) =>
        kinds.has(kind) &&
        entry(name, svg("path", { class: `mark ${kind}`, d: MARK_SHAPES[kind], transform: "scale(.8)" })),
    ),
    marks.length === 0 && [
      busiest > 0 &&
        entry(`Cars carried, up to ${number(busiest)}`, svg("path", { class: "wedge", d: "M-9-.5 9-3.5v7L-9 .5z" })),
      running.has(false) && entry("No trains", svg("path", { class: "track idle", d: "M-9 0H9" })),
    ],
    full > 0 && entry(`${count(full, "link")} at the train limit`, stroke("full")),
    schematic && h("span", { class: "aside" }, "Laid out from link lengths"),
  ];
}

/** @param {string} kind */
function stroke(kind) {
  return svg("path", { class: `track ${kind}`, "stroke-width": 3, d: "M-7 0H7" });
}

/**
 * @param {string} name
 * @param {SVGElement} sample
 */
function entry(name, sample) {
  return h("span", {}, svg("svg", { viewBox: "-9 -9 18 18", "aria-hidden": "true" }, sample), name);
}
