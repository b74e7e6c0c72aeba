// The network's map: panning, zooming and pointing. What is drawn is in drawing.js.

import { fill, h, svg, whenSized } from "../core/dom.js";
import { go } from "../core/routes.js";
import { count, miles, number } from "../core/words.js";
import { drawMap } from "./drawing.js";
import { boundsOf, layoutOf } from "./layout.js";
import { legend } from "./legend.js";

/** @import { Highlight, Track } from "./drawing.js" */

const MARGIN = 44;
const PAN_STEP = 60;
const REACH = 9;

/**
 * @param {Instance} instance
 * @param {LinkUse[]} [uses] each link's traffic, if there is a plan
 * @param {(link: LinkUse) => string} [linkAddress]
 */
export function networkMap(instance, uses, linkAddress) {
  const layout = layoutOf(instance);
  const stations = instance.stations.map((station) => station.id);
  const whole = boundsOf(stations.map(layout.at));
  /** @type {Track[]} */
  const tracks = instance.links.map((link, index) => {
    const use = uses?.[index];
    return { ...link, use, cars: use ? use.forwardCars + use.reverseCars : 0 };
  });
  const busiest = d3.max(tracks, (track) => track.cars) ?? 0;
  const draw = drawMap(stations, tracks, busiest);

  const canvas = svg("svg", { "aria-hidden": "true" });
  const tip = h("div", { class: "tip", hidden: true });
  const key = h("div", { class: "legend" });
  const frame = h(
    "div",
    {
      class: "map-frame",
      tabindex: 0,
      role: "application",
      "aria-label": "Map of the network. Arrow keys move it, plus and minus zoom, and 0 shows it all.",
    },
    canvas,
    tip,
  );
  const surface = d3.select(/** @type {Element} */ (frame));

  /** @type {Highlight | undefined} */
  let highlight;
  let size = { width: 0, height: 0 };

  /** @type {(station: string) => Point} */
  const onScreen = (station) => d3.zoomTransform(frame).apply(layout.at(station));

  const zoom = d3
    .zoom()
    // A plain scroll or one finger moves the page, so that the map does not trap the reader.
    .filter((event) =>
      event.type === "wheel" ? event.ctrlKey || event.metaKey : (event.touches?.length ?? 2) > 1 && !event.button,
    )
    .wheelDelta((event) => -Math.max(-40, Math.min(40, event.deltaY * (event.deltaMode ? 20 : 1))) / 100)
    .on("zoom", () => {
      tip.hidden = true;
      fill(canvas, draw(onScreen, size, highlight));
    });

  /** @param {ReturnType<typeof boundsOf>} bounds */
  function scaleFor({ width, height }) {
    const scale = Math.min((size.width - 2 * MARGIN) / width, (size.height - 1.4 * MARGIN) / height);
    return Number.isFinite(scale) && scale > 0 ? scale : undefined;
  }

  /** @param {string[]} [shown] the stations to bring into view, or else all */
  function fit(shown) {
    if (size.width === 0) return;
    const bounds = shown ? boundsOf(shown.map(layout.at)) : whole;
    const least = scaleFor(whole) ?? 1;
    // Stops short of a close-up that would lose the surroundings.
    const closest = least * Math.max(1, Math.sqrt(stations.length) / 3);
    const scale = Math.min(scaleFor(bounds) ?? closest, closest);
    const middle = scale > least ? bounds : whole;
    zoom.scaleExtent([least / 2, least * 400]);
    const centre = d3.zoomIdentity.translate(size.width / 2, size.height / 2).scale(scale);
    surface.call(zoom.transform, centre.translate(-middle.left - middle.width / 2, -middle.top - middle.height / 2));
  }

  const fitHighlight = () => fit(highlight?.paths.flatMap((path) => path.stations));
  const zoomBy = (/** @type {number} */ factor) => surface.call(zoom.scaleBy, factor);
  const panBy = (/** @type {number} */ x, /** @type {number} */ y) => {
    const step = PAN_STEP / d3.zoomTransform(frame).k;
    surface.call(zoom.translateBy, x * step, y * step);
  };

  /** @type {Record<string, (() => void) | undefined>} */
  const keys = {
    ArrowLeft: () => panBy(1, 0),
    ArrowRight: () => panBy(-1, 0),
    ArrowUp: () => panBy(0, 1),
    ArrowDown: () => panBy(0, -1),
    "+": () => zoomBy(1.5),
    "=": () => zoomBy(1.5),
    "-": () => zoomBy(1 / 1.5),
    0: () => fit(),
  };

  /** @param {MouseEvent} event */
  function pointedAt(event) {
    const point = d3.pointer(event, frame);
    const fromStation = (/** @type {string} */ id) => distanceTo(point, onScreen(id), onScreen(id));
    const fromTrack = (/** @type {Track} */ track) => distanceTo(point, onScreen(track.from), onScreen(track.to));
    const station = d3.least(stations, fromStation);
    if (station !== undefined && fromStation(station) < REACH / 1.5) return { point, station };
    const track = d3.least(tracks, fromTrack);
    return { point, track: track && fromTrack(track) < REACH ? track : undefined };
  }

  frame.addEventListener("pointermove", (event) => {
    const { point, station, track } = pointedAt(event);
    tip.hidden = event.buttons > 0 || (station === undefined && !track);
    frame.classList.toggle("pointing", Boolean(track?.use));
    fill(tip, track ? describe(track) : h("b", {}, `Station ${station}`));
    tip.style.left = `${Math.max(4, Math.min(point[0] + 12, size.width - tip.offsetWidth - 4))}px`;
    tip.style.top = `${point[1] + (point[1] > size.height / 2 ? -tip.offsetHeight - 12 : 16)}px`;
  });
  frame.addEventListener("pointerleave", () => {
    tip.hidden = true;
  });
  frame.addEventListener("click", (event) => {
    const use = pointedAt(event).track?.use;
    if (use && linkAddress) go(linkAddress(use));
  });
  frame.addEventListener("keydown", (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys[event.key];
    if (action) event.preventDefault();
    action?.();
  });
  surface.call(zoom).on("dblclick.zoom", () => zoomBy(2));
  whenSized(frame, (width, height) => {
    if (width === size.width && height === size.height) return;
    size = { width, height };
    fitHighlight();
  });

  /** @param {Highlight} [next] */
  function show(next) {
    highlight = next;
    fill(key, legend(tracks, busiest, highlight, layout.schematic));
    fitHighlight();
  }

  show();
  const controls = h(
    "div",
    { class: "map-controls" },
    control("Zoom in (or Ctrl and scroll)", "M3 8h10M8 3v10", () => zoomBy(1.5)),
    control("Zoom out", "M3 8h10", () => zoomBy(1 / 1.5)),
    control("Show the whole network", "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3", () => fit()),
  );
  return { element: h("div", { class: "map" }, frame, controls, key), show };
}

/**
 * @param {string} label
 * @param {string} shape
 * @param {() => void} click
 */
function control(label, shape, click) {
  const icon = svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: shape }));
  return h("button", { type: "button", title: label, "aria-label": label, click }, icon);
}

/** @param {Track} track */
function describe({ from, to, use, cars, ...link }) {
  const traffic =
    use &&
    `${count(use.forwardTrains + use.reverseTrains, "train")} (limit ${number(use.maxTrains)}) · ${count(cars, "car")}`;
  return [
    h("b", {}, `${from} – ${to}`),
    h("span", {}, `${miles(link.miles)} miles`),
    traffic && h("span", {}, traffic),
  ];
}

/**
 * From a point to the nearest part of a line.
 * @param {Point} point
 * @param {Point} start
 * @param {Point} end
 */
function distanceTo([x, y], [x1, y1], [x2, y2]) {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - x1 - along * dx, y - y1 - along * dy);
}
