import { fill, h } from "../core/dom.js";
import { isActive } from "../core/polling.js";
import { address, addressInJob } from "../core/routes.js";
import { count, miles, NONE, number } from "../core/words.js";
import { stringLine } from "../timetable/string-line.js";
import { timeColumns } from "../timetable/timetable.js";
import { badge, joined } from "../widgets/parts.js";
import { table } from "../widgets/table.js";
import { explorer } from "./explorer.js";
import { strip } from "./strip.js";

/** @import { Plan } from "./plan.js" */
/** @import { Highlight } from "../map/drawing.js" */

/** In percent. */
const NEARLY_EMPTY = 15;

/** @param {Plan} plan */
export function trainsTab(plan) {
  const { job, solution, pins } = plan;
  // A running search renames its trains, so there is nothing to pin yet.
  const pinnable = !isActive(job);
  const replan = h("a", { class: "button primary", href: address(`jobs/${job.id}/replan`) });
  const pinButton = h("button", { type: "button", class: "button", hidden: !pinnable });
  let chosen = "";
  const fullness = new Map(solution.trains.map((train) => [train, percentFull(plan, train)]));

  /** @type {import("../widgets/table.js").Column<Train>} */
  const pinColumn = {
    title: "Pin",
    value: (train) => Number(pins.has(train.id)),
    cell: (train) => pins.checkbox(train.id),
    style: "number",
  };
  const list = table({
    label: "trains",
    hint: "Find a train, station or block",
    rows: solution.trains,
    tools: replan,
    href: (train) => addressInJob(job.id, "trains", train.id),
    keywords: (train) => [...train.route, ...plan.ridesOn(train).map((ride) => ride.block.id)].join(" "),
    columns: [
      { title: "Train", value: (train) => train.id },
      { title: "From", value: (train) => train.route[0] },
      { title: "To", value: (train) => train.route.at(-1) },
      { title: "Miles", value: (train) => train.miles, cell: (train) => miles(train.miles), style: "number" },
      { title: "Blocks", value: (train) => plan.ridesOn(train).length, style: "number" },
      { title: "Cars", value: (train) => peak(train, "cars"), style: "number", hint: "The most aboard at once" },
      { title: "Tons", value: (train) => peak(train, "weightTons"), style: "number", hint: "The most aboard at once" },
      {
        title: "Full",
        value: (train) => fullness.get(train),
        cell: (train) => fullnessCell(fullness.get(train) ?? 0),
        style: "number",
        hint: "Percent of the length or weight limit, whichever is nearer, averaged over its miles",
      },
      ...(pinnable ? [pinColumn] : []),
    ],
  });

  const labelPin = () => fill(pinButton, pins.has(chosen) ? "Unpin this train" : "Pin this train");
  pinButton.addEventListener("click", () => pins.set([chosen], !pins.has(chosen)));
  pins.watch(() => {
    replan.hidden = !pinnable || pins.list().length === 0;
    replan.textContent = `Re-plan (${count(pins.list().length, "pin")})`;
    labelPin();
    list.setRows(solution.trains);
  });

  return explorer(plan, {
    noun: "train",
    invitation: "See its route, its crew changes and what it carries.",
    list,
    find: (query) => plan.trains.get(query.get("id") ?? ""),
    detail(train) {
      chosen = train.id;
      return {
        title: `Train ${train.id}`,
        note: summary(plan, train),
        actions: labelPin(),
        highlight: highlight(train),
        content: [
          strip(plan, train),
          plan.instance.timing && stringLine(plan, train),
          h("div", { class: "ruled" }, stopTable(plan, train)),
        ],
      };
    },
  });
}

/** @type {(train: Train, amount: "cars" | "weightTons") => number} */
const peak = (train, amount) => d3.max(train.stops, (stop) => stop[amount]) ?? 0;

/**
 * @param {Plan} plan
 * @param {Train} train
 */
function percentFull(plan, train) {
  const fullMiles = d3.sum(d3.pairs(train.stops), ([stop, next]) => {
    const link = plan.loadLimits(stop.station, next.station);
    return (
      (next.miles - stop.miles) *
      Math.max(stop.lengthFeet / (link.maxLengthFeet || 1), stop.weightTons / (link.maxWeightTons || 1))
    );
  });
  return Math.round((100 * fullMiles) / train.miles);
}

/** @param {number} percent */
function fullnessCell(percent) {
  return percent < NEARLY_EMPTY ? badge(`${percent}%`, "warn") : `${percent}%`;
}

/**
 * @param {Plan} plan
 * @param {Train} train
 */
function summary(plan, train) {
  const rides = plan.ridesOn(train);
  return [
    `${train.route[0]} → ${train.route.at(-1)}`,
    `${miles(train.miles)} miles`,
    rides.length === 0 ? "runs empty" : count(rides.length, "block"),
    rides.length > 0 && `${percentFull(plan, train)}% full on average`,
    count(train.workEvents, "work event"),
    count(train.crewChanges.length, "crew change"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * @param {Train} train
 * @returns {Highlight}
 */
function highlight({ route, stops }) {
  /** @type {(kind: Highlight["marks"][number]["kind"], where: Stop[]) => Highlight["marks"]} */
  const marks = (kind, where) => where.map(({ station }) => ({ station, kind }));
  return {
    paths: [{ stations: route }],
    marks: [
      ...marks(
        "crew",
        stops.filter((stop) => stop.crewChange),
      ),
      ...marks(
        "work",
        stops.filter((stop) => stop.workEvent),
      ),
      ...marks("start", stops.slice(0, 1)),
      ...marks("end", stops.slice(-1)),
    ],
    key: { start: "Start", end: "End", work: "Pickup or set-out", crew: "Crew change" },
  };
}

/**
 * @param {Plan} plan
 * @param {Train} train
 */
function stopTable(plan, train) {
  const { stops } = train;
  const last = stops.length - 1;
  const blocks = (/** @type {string[]} */ ids) => (ids.length === 0 ? NONE : joined(ids.map(plan.blockLink)));
  const leaving = (/** @type {Stop} */ stop, /** @type {number} */ amount) =>
    stop.index === last ? NONE : number(amount);
  return table({
    short: true,
    label: "stops",
    rows: stops.filter((stop) => stop.index === 0 || stop.index === last || stop.workEvent || stop.crewChange),
    columns: [
      { title: "Stop", value: (stop) => stop.station, cell: (stop) => plan.yardLink(stop.station) },
      { title: "Mile", value: (stop) => stop.miles, cell: (stop) => miles(stop.miles), style: "number" },
      ...timeColumns(plan, (/** @type {Stop} */ stop) => ({ train, stop })),
      { title: "Crew", value: (stop) => (stop.crewChange ? "Changes" : NONE) },
      {
        title: "Sets out",
        value: (stop) => stop.setOut.join(" "),
        cell: (stop) => blocks(stop.setOut),
        style: "prose",
      },
      {
        title: "Picks up",
        value: (stop) => stop.pickedUp.join(" "),
        cell: (stop) => blocks(stop.pickedUp),
        style: "prose",
      },
      { title: "Cars leaving", value: (stop) => stop.cars, cell: (stop) => leaving(stop, stop.cars), style: "number" },
      {
        title: "Feet",
        value: (stop) => stop.lengthFeet,
        cell: (stop) => leaving(stop, stop.lengthFeet),
        style: "number",
      },
      {
        title: "Tons",
        value: (stop) => stop.weightTons,
        cell: (stop) => leaving(stop, stop.weightTons),
        style: "number",
      },
    ],
  }).element;
}
