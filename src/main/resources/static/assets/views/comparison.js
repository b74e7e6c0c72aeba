// What differs between two jobs: their input, their costs, and where their traffic runs.

import * as api from "../core/api.js";
import { h } from "../core/dom.js";
import { address, addressInJob } from "../core/routes.js";
import { save, saveCsv } from "../core/save.js";
import { count, miles, NONE, number, signed, spelled } from "../core/words.js";
import { componentsOf } from "../job/costs.js";
import { tracksMap } from "../map/map.js";
import { shiftedTracks } from "../map/shifts.js";
import { clock } from "../timetable/clock.js";
import { subjectName } from "../what-if/draft.js";
import { badge, card, empty, link } from "../widgets/parts.js";
import { table } from "../widgets/table.js";

export const SIDES = /** @type {const} */ (["before", "after"]);
const PAGE_SIZE = 10;

/** @typedef {Record<"before" | "after", string>} Pair */
/** @typedef {Awaited<ReturnType<typeof loadComparison>>} Compared */
/** @typedef {NonNullable<Comparison["links"]>[number]} Shift */

/**
 * @param {Pair} pair of jobs
 * @param {AbortSignal} signal
 */
export async function loadComparison(pair, signal) {
  const [comparison, instance] = await Promise.all([
    api.comparison(pair.before, pair.after, signal),
    api.job(pair.after, signal).then((job) => api.instance(job.instanceId, signal)),
  ]);
  return { pair, comparison, instance };
}

/** @param {Comparison} comparison */
export function verdict({ cost: { before, difference } }) {
  if (difference.total === 0) return "The same cost";
  const percent = Math.round((10000 * Math.abs(difference.total)) / before.total) / 100;
  const share = before.total === 0 ? "" : percent === 0 ? "Under 0.01% " : `${number(percent)}% `;
  return `${share}${difference.total < 0 ? "cheaper" : "dearer"}`;
}

/**
 * Rounds outward, so that it stays proven.
 * @param {Comparison} comparison
 */
export function provenRange({ differenceRange: range }) {
  return (
    range &&
    `Between the best possible plans, the bounds prove a difference from ${signed(Math.floor(range.least))} to ${signed(Math.ceil(range.most))}.`
  );
}

/**
 * @param {Compared} compared
 * @param {Pair} titles of the two sides
 */
export function comparisonParts({ pair, comparison, instance }, titles) {
  const { inputChanges = [], links = [], yards = [] } = comparison;
  const targets = {
    linkAddress: (/** @type {{from: string, to: string}} */ { from, to }) =>
      address(`jobs/${pair.after}/links`, { from, to }),
    yardAddress: (/** @type {string} */ id) => addressInJob(pair.after, "yards", id),
  };
  return [
    card("What changed in the input", downloads(comparison), inputTable(inputChanges, titles)),
    h(
      "div",
      { class: "halves moved" },
      card("Where traffic moved", undefined, tracksMap(instance, shiftedTracks(instance, comparison), targets).element),
      card("Cost", undefined, costTable(comparison, titles)),
    ),
    h(
      "div",
      { class: "halves" },
      card(
        "By link",
        "Both ways together",
        shiftTable("Link", links, ([from, to]) => targets.linkAddress({ from, to })),
      ),
      card(
        "By yard",
        "Cars that swap, and trains that start, end or work",
        shiftTable("Yard", yards, ([id]) => targets.yardAddress(id)),
      ),
    ),
    card(
      "Trains that differ",
      undefined,
      changeTable("Train", comparison.trains, pair, titles, describeTrain, (train) => train.route),
    ),
    card(
      "Blocks that differ",
      undefined,
      changeTable("Block", comparison.blocks, pair, titles, describeBlock, stationsOf),
    ),
  ];
}

/** @param {Comparison} comparison */
function downloads(comparison) {
  const { cost, inputChanges = [], links = [], yards = [], trains, blocks } = comparison;
  /** @type {(section: string, shifts: Shift[]) => (string | number)[][]} */
  const shiftRows = (section, shifts) =>
    shifts.flatMap((shift) => [
      [section, shift.stations.join(" – "), "cars", shift.carsBefore, shift.carsAfter],
      [section, shift.stations.join(" – "), "trains", shift.trainsBefore, shift.trainsAfter],
    ]);
  const rows = () => [
    ["Section", "Item", "What", "Before", "After"],
    ...inputChanges.map(({ part, key, field, before, after }) => [
      "Input",
      subjectName(part, key),
      field,
      before,
      after,
    ]),
    ...Object.entries(cost.after).map(([part, after]) => [
      "Cost",
      spelled(part),
      "money",
      new Map(Object.entries(cost.before)).get(part),
      after,
    ]),
    ...shiftRows("Link", links),
    ...shiftRows("Yard", yards),
    ...trains.map((row) => [
      "Train",
      row.id,
      spelled(row.change),
      ...SIDES.map((side) => row[side] && describeTrain(row[side])),
    ]),
    ...blocks.map((row) => [
      "Block",
      row.id,
      spelled(row.change),
      ...SIDES.map((side) => row[side] && describeBlock(row[side])),
    ]),
  ];
  /** @type {(label: string, click: () => void) => HTMLElement} */
  const button = (label, click) => h("button", { type: "button", class: "button small", click }, label);
  return h(
    "span",
    { class: "button-group", role: "group", "aria-label": "Download" },
    button("Download the comparison", () => saveCsv(rows(), "comparison")),
    button("JSON", () => save(new Blob([JSON.stringify(comparison)]), "comparison", "json")),
  );
}

/**
 * @param {NonNullable<Comparison["inputChanges"]>} rows
 * @param {Pair} titles
 */
function inputTable(rows, titles) {
  if (rows.length === 0) return h("p", { class: "padded muted" }, "Nothing: both plans are for the same input.");
  return table({
    label: "input changes",
    rows,
    pageSize: PAGE_SIZE,
    columns: [
      { title: "Of", value: (row) => subjectName(row.part, row.key) },
      {
        title: "What",
        value: (row) => (row.field ? spelled(row.field) : row.after === undefined ? "Removed" : "Added"),
      },
      { title: titles.before, value: (row) => row.before, style: "prose" },
      { title: titles.after, value: (row) => row.after, style: "prose" },
    ],
  }).element;
}

/**
 * @param {"Link" | "Yard"} noun
 * @param {Shift[]} rows
 * @param {(stations: string[]) => string} target
 */
function shiftTable(noun, rows, target) {
  const label = `changed ${noun.toLowerCase()}s`;
  if (rows.length === 0) return empty(`No ${noun.toLowerCase()}'s traffic differs.`);
  /** @type {(title: string, value: (row: Shift) => number) => import("../widgets/table.js").Column<Shift>} */
  const shift = (title, value) => ({
    title,
    value,
    cell: (row) => (value(row) ? signed(value(row)) : NONE),
    style: "number",
  });
  return table({
    label,
    rows,
    pageSize: PAGE_SIZE,
    href: (row) => target(row.stations),
    columns: [
      { title: noun, value: (row) => row.stations.join(" – "), style: "prose" },
      { title: "Cars", value: (row) => row.carsAfter, style: "number" },
      shift("± cars", (row) => row.carsAfter - row.carsBefore),
      { title: "Trains", value: (row) => row.trainsAfter, style: "number" },
      shift("± trains", (row) => row.trainsAfter - row.trainsBefore),
    ],
  }).element;
}

/**
 * @param {Comparison} comparison
 * @param {Pair} titles
 */
function costTable({ cost: { before, after, difference } }, titles) {
  return table({
    short: true,
    label: "cost components",
    rows: componentsOf(difference),
    columns: [
      { title: "Component", value: (part) => part.label },
      { title: titles.before, value: (part) => before[part.name], style: "number" },
      { title: titles.after, value: (part) => after[part.name], style: "number" },
      {
        title: "Difference",
        value: (part) => difference[part.name],
        cell: (part) => change(difference[part.name] ?? 0),
        style: "number",
      },
    ],
  }).element;
}

/** @param {number} amount */
function change(amount) {
  return amount === 0 ? NONE : h("span", { class: amount < 0 ? "good" : "bad" }, signed(amount));
}

/**
 * @template {{id: string}} T
 * @param {"Train" | "Block"} noun
 * @param {{change: string, id: string, before?: T, after?: T}[]} rows
 * @param {Pair} pair
 * @param {Pair} titles
 * @param {(item: T) => string} describe
 * @param {(item: T) => string[]} stations from first to last
 */
function changeTable(noun, rows, pair, titles, describe, stations) {
  const tab = noun === "Train" ? "trains" : "blocks";
  if (rows.length === 0) return empty(`No ${tab} differ.`);
  /** @param {typeof rows[number]} row */
  const places = ({ before, after }) => [before, after].map((item) => (item ? stations(item) : []));
  /** @param {typeof rows[number]} row */
  const latest = (row) => places(row).findLast((list) => list.length > 0) ?? [];
  return table({
    label: `changed ${tab}`,
    hint: `Find a ${noun.toLowerCase()} or station`,
    keywords: (row) => places(row).flat().join(" "),
    rows,
    pageSize: 15,
    columns: [
      { title: noun, value: (row) => row.id },
      { title: "From", value: (row) => latest(row)[0] },
      { title: "To", value: (row) => latest(row).at(-1) },
      {
        title: "Change",
        value: (row) => spelled(row.change),
        cell: (row) => badge(spelled(row.change), tone(row.change)),
        style: "tight",
      },
      ...SIDES.map((side) => ({
        title: titles[side],
        value: (/** @type {typeof rows[number]} */ row) => row[side] && describe(row[side]),
        cell: (/** @type {typeof rows[number]} */ { id, [side]: item }) =>
          item
            ? link(addressInJob(pair[side], tab, item.id), `${item.id === id ? "" : `${item.id}: `}${describe(item)}`)
            : NONE,
        style: /** @type {const} */ ("prose"),
      })),
    ],
  }).element;
}

/** @param {string} kind */
function tone(kind) {
  if (kind === "NOW_MISSED") return "bad";
  return kind === "NOW_CARRIED" || kind === "ADDED" ? "good" : kind === "DROPPED" ? "warn" : "plain";
}

/** @param {Train} train */
function describeTrain({ route, miles: length, departureMinutes, arrivalMinutes }) {
  const times = departureMinutes ? `, ${clock(departureMinutes[0])} to ${clock(arrivalMinutes?.at(-1) ?? 0)}` : "";
  return `${route[0]} → ${route.at(-1)}, ${miles(length)} miles${times}`;
}

/** @param {Block} block */
function stationsOf({ origin, destination, rides }) {
  return [origin, ...rides.slice(1).map((ride) => ride.from), destination];
}

/** @param {Block} block */
function describeBlock({ cars, rides, missedReason }) {
  const way = missedReason
    ? ", missed"
    : rides.length > 0
      ? ` on ${rides.map((ride) => ride.train).join(", then ")}`
      : "";
  return `${count(cars, "car")}${way}`;
}
