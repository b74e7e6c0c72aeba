// The network's map: panning, zooming and pointing. What is drawn is in drawing.js.

import { fill, h, svg, whenSized } from "../core/dom.js";
import { currentRoute, go, keepInAddress } from "../core/routes.js";
import { count, miles, number, signed } from "../core/words.js";
import { drawMap, stationsByImportance } from "./drawing.js";
import { stationFinder } from "./finder.js";
import { away } from "./labels.js";
import { boundsOf, layoutOf } from "./layout.js";
import { legend } from "./legend.js";
import { mostShifted } from "./shifts.js";

/** @import { Highlight, Track } from "./drawing.js" */

const MARGIN = 44;
const PAN_STEP = 60;
const REACH = 9;

/** @typedef {{linkAddress: (link: Track) => string, yardAddress: (station: string) => string}} Targets of clicks */

/**
 * @param {Instance} instance
 * @param {LinkUse[]} [uses] each link's traffic, if there is a plan
 * @param {Targets} [targets]
 */
export function networkMap(instance, uses, targets) {
  const tracks = instance.links.map((link, index) => {
    const use = uses?.[index];
    return { ...link, use, cars: use ? use.forwardCars + use.reverseCars : 0 };
  });
  return tracksMap(instance, tracks, targets);
}

/**
 * @param {Instance} instance
 * @param {Track[]} tracks
 * @param {Targets} [targets]
 */
export function tracksMap(instance, tracks, targets) {
  const layout = layoutOf(instance);
  const stations = stationsByImportance(instance, tracks);
  const whole = boundsOf(stations.map(layout.at));
  const span = Math.max(whole.width, whole.height) || 1;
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
  /** @type {import("./labels.js").Label[]} */
  let labels = [];
  /** Whether the view is being set to what the address already implies. */
  let placing = false;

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
      const drawing = draw(onScreen, { ...size, zoom: d3.zoomTransform(frame).k / wholeScale() }, highlight);
      labels = drawing.labels;
      fill(canvas, drawing.shapes);
    })
    .on("end", () => placing || !frame.isConnected || keepInAddress({ zoom: zoomInAddress() }));

  const wholeScale = () => scaleFor(whole) ?? 1;

  /** The magnification and the centre, in terms that hold for a window of any size. */
  function zoomInAddress() {
    const transform = d3.zoomTransform(frame);
    const [x, y] = transform.invert([size.width / 2, size.height / 2]);
    const view = [transform.k / wholeScale(), (x - whole.left) / span, (y - whole.top) / span];
    return view.map((value) => Number(value.toFixed(4))).join("_");
  }

  /** @type {(scale: number, x: number, y: number) => void} */
  function centre(scale, x, y) {
    const [least, most] = [wholeScale() / 2, wholeScale() * 400];
    const middle = d3.zoomIdentity.translate(size.width / 2, size.height / 2);
    zoom.scaleExtent([least, most]);
    surface.call(zoom.transform, middle.scale(Math.max(least, Math.min(most, scale))).translate(-x, -y));
  }

  /** Shows what the address asks for, or else what is highlighted or has moved. */
  function place() {
    if (size.width === 0) return;
    const view = currentRoute().query.get("zoom")?.split("_").map(Number) ?? [];
    const marked = highlight?.marks.map((mark) => mark.station) ?? [];
    placing = true;
    if (view.length === 3 && view.every((value) => Math.abs(value) < 1000)) {
      centre(view[0] * wholeScale(), whole.left + view[1] * span, whole.top + view[2] * span);
    } else {
      fit(highlight ? [...marked, ...highlight.paths.flatMap((path) => path.stations)] : mostShifted(tracks));
    }
    placing = false;
  }

  /** @param {ReturnType<typeof boundsOf>} bounds */
  function scaleFor({ width, height }) {
    const scale = Math.min((size.width - 2 * MARGIN) / width, (size.height - 1.4 * MARGIN) / height);
    return Number.isFinite(scale) && scale > 0 ? scale : undefined;
  }

  /** @param {string[]} [shown] the stations to bring into view, or else all */
  function fit(shown) {
    if (size.width === 0) return;
    const bounds = shown ? boundsOf(shown.map(layout.at)) : whole;
    const least = wholeScale();
    // Stops short of a close-up that would lose the surroundings.
    const closest = least * Math.max(1, Math.sqrt(stations.length) / 3);
    const scale = Math.min(scaleFor(bounds) ?? closest, closest);
    const middle = scale > least ? bounds : whole;
    centre(scale, middle.left + middle.width / 2, middle.top + middle.height / 2);
  }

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
    const label = labels.find(({ box }) => away(point, box) === 0);
    if (label) return { point, station: label.station };
    // Of stations that lie on one another, the one that is named is meant.
    const named = new Set(labels.map((entry) => entry.station));
    const station = d3.least(stations, (id) => fromStation(id) - (named.has(id) ? 2 : 0));
    if (station !== undefined && fromStation(station) < REACH / 1.5) return { point, station };
    const track = d3.least(tracks, fromTrack);
    return { point, track: track && fromTrack(track) < REACH ? track : undefined };
  }

  frame.addEventListener("pointermove", (event) => {
    const { point, station, track } = pointedAt(event);
    tip.hidden = event.buttons > 0 || (station === undefined && !track);
    frame.classList.toggle("pointing", Boolean(targets) && !tip.hidden);
    fill(tip, track ? describe(track) : h("b", {}, station));
    tip.style.left = `${Math.max(4, Math.min(point[0] + 12, size.width - tip.offsetWidth - 4))}px`;
    tip.style.top = `${point[1] + (point[1] > size.height / 2 ? -tip.offsetHeight - 12 : 16)}px`;
  });
  frame.addEventListener("pointerleave", () => {
    tip.hidden = true;
  });
  frame.addEventListener("click", (event) => {
    const { station, track } = pointedAt(event);
    const target = track ? targets?.linkAddress(track) : station !== undefined && targets?.yardAddress(station);
    // The map stays where the reader has put it.
    if (target) go(currentRoute().query.has("zoom") ? `${target}&zoom=${zoomInAddress()}` : target);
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
    place();
  });

  /** @param {Highlight} [next] */
  function show(next) {
    highlight = next;
    fill(key, legend(tracks, busiest, highlight, layout.schematic));
    place();
  }

  show();
  const controls = h(
    "div",
    { class: "map-controls" },
    control("Zoom in (or Ctrl and scroll)", "M3 8h10M8 3v10", () => zoomBy(1.5)),
    control("Zoom out", "M3 8h10", () => zoomBy(1 / 1.5)),
    control("Show the whole network", "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3", () => fit()),
  );
  const finder = stationFinder(stations, (station) => {
    if (targets) return go(targets.yardAddress(station));
    show({ paths: [], marks: [{ station, kind: "start" }], key: {} });
    fit([station]);
  });
  return { element: h("div", { class: "map", address: place }, frame, finder, controls, key), show };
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
function describe({ from, to, use, cars, shift, ...link }) {
  const traffic =
    use &&
    `${count(use.forwardTrains + use.reverseTrains, "train")} (limit ${number(use.maxTrains)}) · ${count(cars, "car")}`;
  return [
    h("b", {}, `${from} – ${to}`),
    h("span", {}, `${miles(link.miles)} miles`),
    traffic && h("span", {}, traffic),
    Boolean(shift) && h("span", {}, `${signed(shift ?? 0)} cars`),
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
