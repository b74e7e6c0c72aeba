// What changed from one job's solution to another's.

import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { address, addressInJob, go } from "../core/routes.js";
import { count, jobName, miles, moment, NONE, number, signed, spelled } from "../core/words.js";
import { COST_COMPONENTS } from "../job/costs.js";
import { badge, card, empty, field, figures, link, loading, pageHead } from "../widgets/parts.js";
import { problem } from "../widgets/problems.js";
import { table } from "../widgets/table.js";

const SIDES = /** @type {const} */ (["before", "after"]);

/** @typedef {Record<"before" | "after", string>} Pair */

/**
 * @param {URLSearchParams} query
 * @param {AbortSignal} signal
 * @returns {Promise<import("../core/routes.js").View>}
 */
export async function compareView(query, signal) {
  const jobs = (await api.jobs({}, signal)).items.filter((job) => job.bestCost !== undefined);
  for (const side of SIDES) {
    const id = query.get(side);
    if (id && !jobs.some((job) => job.id === id)) jobs.push(await api.job(id, signal));
  }
  const pickers = { before: picker(jobs), after: picker(jobs) };
  const chosen = () => ({ before: pickers.before.value, after: pickers.after.value });
  const result = h("div", { class: "stack" });

  async function compare() {
    const pair = chosen();
    const place = h("div", { class: "stack" }, loading());
    fill(result, place);
    if (!pair.before || !pair.after)
      return fill(
        place,
        h("div", { class: "card" }, empty("Choose two jobs to see what changed from one to the other.")),
      );
    const content = await api.comparison(pair.before, pair.after, signal).then(
      (comparison) => changes(comparison, pair),
      (error) => !signal.aborted && problem(error),
    );
    return fill(place, content);
  }

  return {
    title: "Compare",
    content: [
      pageHead("Compare two jobs"),
      h(
        "div",
        { class: "halves", change: () => go(address("compare", chosen())) },
        field("Before", pickers.before),
        field("After", pickers.after),
      ),
      result,
    ],
    follow({ path, query: next }) {
      const listed = (/** @type {string | null} */ id) => !id || jobs.some((job) => job.id === id);
      if (path[0] !== "compare" || !SIDES.every((side) => listed(next.get(side)))) return false;
      for (const side of SIDES) pickers[side].value = next.get(side) ?? "";
      compare();
      return true;
    },
  };
}

/** @param {Job[]} jobs */
function picker(jobs) {
  const describe = (/** @type {Job} */ job) =>
    `${jobName(job)}${job.startFromJob ? " (re-plan)" : ""} · ${number(job.bestCost)} · ${moment(job.createdAt)}`;
  return h(
    "select",
    {},
    h("option", { value: "" }, "Choose a job"),
    jobs.map((job) => h("option", { value: job.id }, describe(job))),
  );
}

/**
 * @param {Comparison} comparison
 * @param {Pair} pair
 */
function changes(comparison, pair) {
  const { before, after, difference } = comparison.cost;
  const share =
    before.total > 0 &&
    difference.total !== 0 &&
    `${number(Math.round((10000 * Math.abs(difference.total)) / before.total) / 100)}% `;
  const verdict =
    difference.total === 0 ? "The same cost" : `${share || ""}${difference.total < 0 ? "cheaper" : "dearer"}`;
  return [
    figures(
      ["Before", number(before.total), link(address(`jobs/${pair.before}`), "Open the job")],
      ["After", number(after.total), link(address(`jobs/${pair.after}`), "Open the job")],
      ["Difference", signed(difference.total), verdict],
      ["Trains altered", number(comparison.alteredTrains), `${number(comparison.keptTrains)} kept`],
      ["Blocks changed", number(comparison.blocks.length), `${number(comparison.unchangedBlocks)} unchanged`],
    ),
    card("Cost", undefined, costTable(comparison)),
    card(
      "Trains that differ",
      undefined,
      changeTable("Train", comparison.trains, pair, describeTrain, (train) => train.route),
    ),
    card("Blocks that differ", undefined, changeTable("Block", comparison.blocks, pair, describeBlock, stationsOf)),
  ];
}

/** @param {Comparison} comparison */
function costTable({ cost: { before, after, difference } }) {
  return table({
    short: true,
    label: "cost components",
    rows: COST_COMPONENTS,
    columns: [
      { title: "Component", value: spelled },
      { title: "Before", value: (part) => before[part], style: "number" },
      { title: "After", value: (part) => after[part], style: "number" },
      {
        title: "Difference",
        value: (part) => difference[part],
        cell: (part) => change(difference[part]),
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
 * @param {(item: T) => string} describe
 * @param {(item: T) => string[]} stations from first to last
 */
function changeTable(noun, rows, pair, describe, stations) {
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
        title: spelled(side),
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
function describeTrain({ route, miles: length }) {
  return `${route[0]} → ${route.at(-1)}, ${miles(length)} miles`;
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
