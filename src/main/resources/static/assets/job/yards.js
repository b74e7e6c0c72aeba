// Each station as a yard: what trains and blocks do there.

import { h } from "../core/dom.js";
import { count, NONE, number } from "../core/words.js";
import { timeColumns } from "../timetable/timetable.js";
import { yardDay } from "../timetable/yard-day.js";
import { badge, empty, figures, joined } from "../widgets/parts.js";
import { table } from "../widgets/table.js";
import { yardCapacities } from "./capacity.js";
import { explorer } from "./explorer.js";

/** @import { Plan } from "./plan.js" */
/** @typedef {{train: Train, stop: Stop, roles: string[]}} Visit a train at one position of its route */
/** @typedef {{block: Block, role: string, inbound?: string, outbound?: string}} Handling */
/** @typedef {{id: string, visits: Visit[], handlings: Handling[]}} Yard */

const TRAIN_ROLES = {
  Starts: "Starting",
  Ends: "Ending",
  Works: "Working",
  "Changes crew": "Changing crew",
  Passes: "Passing",
};
const PAGE_SIZE = 15;

/** @param {Plan} plan */
export function yardsTab(plan) {
  const yards = yardsOf(plan);
  const capacities = yardCapacities(plan);
  const list = table({
    label: "yards",
    hint: "Find a yard",
    rows: d3.sort(yards.values(), (yard) => -yard.handlings.length),
    href: (yard) => plan.yardAddress(yard.id),
    columns: [
      { title: "Yard", value: (yard) => yard.id, style: "prose" },
      { title: "Trains", value: trainCount, style: "number", hint: "All that come here, stopping or not" },
      { title: "Starts", value: (yard) => visitsAs(yard, "Starts"), style: "number" },
      {
        title: "Blocks",
        value: (yard) => yard.handlings.length,
        style: "number",
        hint: "Starting, ending or swapping",
      },
      { title: "Swaps", value: (yard) => swaps(yard).length, style: "number" },
      ...capacities.columns,
    ],
  });
  return explorer(plan, {
    noun: "yard",
    invitation: "In the list or on the map, to see its trains and its blocks.",
    list,
    find: (query) => yards.get(query.get("id") ?? ""),
    detail: (yard) => ({
      title: `Yard ${yard.id}`,
      note: summary(plan, yard),
      whatIf: plan.whatIfAddress("stations", { id: yard.id }),
      highlight: { paths: [], marks: [{ station: yard.id, kind: "start" }], key: {} },
      content: [
        figures(
          ...Object.entries(TRAIN_ROLES).map(
            ([role, title]) => /** @type {[string, string]} */ ([title, number(visitsAs(yard, role))]),
          ),
        ),
        capacities.figures(yard.id),
        yardDay(plan, yard.id, yard.visits),
        h("h3", {}, "Trains"),
        visitTable(plan, yard),
        h("h3", { class: "ruled" }, "Blocks"),
        handlingTable(plan, yard),
      ],
    }),
  });
}

/** @param {Plan} plan */
function yardsOf({ instance, solution }) {
  /** @type {Map<string, Yard>} */
  const yards = new Map(instance.stations.map(({ id }) => [id, { id, visits: [], handlings: [] }]));
  for (const train of solution.trains) {
    for (const stop of train.stops) yards.get(stop.station)?.visits.push({ train, stop, roles: rolesOf(train, stop) });
  }
  for (const block of solution.blocks) {
    const { origin, destination, rides } = block;
    yards.get(origin)?.handlings.push({ block, role: "Starts", outbound: rides[0]?.train });
    for (const [before, after] of d3.pairs(rides)) {
      yards.get(after.from)?.handlings.push({ block, role: "Swaps", inbound: before.train, outbound: after.train });
    }
    yards.get(destination)?.handlings.push({ block, role: "Ends", inbound: rides.at(-1)?.train });
  }
  return yards;
}

/**
 * @param {Train} train
 * @param {Stop} stop
 */
function rolesOf(train, { index, workEvent, crewChange }) {
  if (index === 0) return ["Starts"];
  if (index === train.stops.length - 1) return ["Ends"];
  if (!workEvent && !crewChange) return ["Passes"];
  return [...(workEvent ? ["Works"] : []), ...(crewChange ? ["Changes crew"] : [])];
}

/** @type {(yard: Yard, role: string) => number} */
const visitsAs = (yard, role) => yard.visits.filter((visit) => visit.roles.includes(role)).length;

/** @param {Yard} yard */
const trainCount = (yard) => new Set(yard.visits.map((visit) => visit.train)).size;

/** @param {Yard} yard */
const swaps = (yard) => yard.handlings.filter((handling) => handling.role === "Swaps");

/**
 * @param {Plan} plan
 * @param {Yard} yard
 */
function summary(plan, yard) {
  const station = plan.stations.get(yard.id);
  const swappedCars = d3.sum(swaps(yard), ({ block }) => block.cars);
  return [
    count(trainCount(yard), "train"),
    `${count(swaps(yard).length, "swap")} of ${count(swappedCars, "car")}`,
    `a swap costs ${number(station?.swapCost)}${station?.swapCostPerCar ? ` and ${number(station.swapCostPerCar)} a car` : ""}`,
    ...(station?.terminal === false ? ["no terminal"] : []),
  ].join(" · ");
}

/**
 * @param {Plan} plan
 * @param {Yard} yard
 */
function visitTable(plan, { visits }) {
  if (visits.length === 0) return empty("No train comes here.");
  const order = Object.keys(TRAIN_ROLES);
  /** @type {(title: string, ids: (stop: Stop) => string[]) => import("../widgets/table.js").Column<Visit>} */
  const blocks = (title, ids) => ({
    title,
    value: ({ stop }) => ids(stop).join(" "),
    cell: ({ stop }) => (ids(stop).length === 0 ? NONE : joined(ids(stop).map(plan.blockLink))),
    style: "prose",
  });
  return table({
    label: "yard trains",
    rows: d3.sort(visits, (visit) => order.indexOf(visit.roles[0])),
    pageSize: PAGE_SIZE,
    columns: [
      { title: "Train", value: ({ train }) => train.id, cell: ({ train }) => plan.trainLink(train.id) },
      { title: "Here", value: (visit) => visit.roles.join(", "), parts: true },
      ...timeColumns(plan, (/** @type {Visit} */ visit) => visit),
      { title: "From", value: ({ train }) => train.route[0] },
      { title: "To", value: ({ train }) => train.route.at(-1) },
      blocks("Sets out", (stop) => stop.setOut),
      blocks("Picks up", (stop) => stop.pickedUp),
    ],
  }).element;
}

/**
 * @param {Plan} plan
 * @param {Yard} yard
 */
function handlingTable(plan, { handlings }) {
  if (handlings.length === 0) return empty("No block starts, ends or swaps here.");
  /** @type {(title: string, side: "inbound" | "outbound") => import("../widgets/table.js").Column<Handling>} */
  const train = (title, side) => ({
    title,
    value: (row) => row[side],
    cell: (row) => (row[side] === undefined ? NONE : plan.trainLink(row[side])),
  });
  return table({
    label: "yard blocks",
    rows: handlings,
    pageSize: PAGE_SIZE,
    columns: [
      { title: "Block", value: ({ block }) => block.id, cell: ({ block }) => plan.blockLink(block.id) },
      {
        title: "Here",
        value: ({ block, role }) => (block.missedReason ? `${role}, missed` : role),
        cell: ({ block, role }) => [role, " ", block.missedReason && badge("Missed", "bad")],
        parts: true,
      },
      { title: "From", value: ({ block }) => block.origin },
      { title: "To", value: ({ block }) => block.destination },
      { title: "Cars", value: ({ block }) => block.cars, style: "number" },
      train("In on", "inbound"),
      train("Out on", "outbound"),
    ],
  }).element;
}
