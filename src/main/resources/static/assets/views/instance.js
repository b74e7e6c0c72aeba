// An accepted instance: what was read, and the form that solves it.

import * as api from "../core/api.js";
import { fieldsOf } from "../core/catalogue.js";
import { h } from "../core/dom.js";
import { address } from "../core/routes.js";
import { save } from "../core/save.js";
import { count, moment, number, spelled } from "../core/words.js";
import { networkMap } from "../map/map.js";
import { card, facts, figures, joined, link, pageHead } from "../widgets/parts.js";
import { faultTable, problemSlot } from "../widgets/problems.js";
import { searchForm } from "../widgets/search-form.js";

/**
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<import("../core/routes.js").View>}
 */
export async function instanceView(id, signal) {
  const summary = await api.instanceSummary(id, signal);
  const [instance, sets] = await Promise.all([api.instance(id, signal), api.parameterSets(signal)]);
  const title = summary.name ?? "Unnamed instance";
  const form = searchForm({
    action: "Solve",
    name: title,
    blocks: summary.blockCount,
    parameterSets: sets.items,
    request: () => ({ instanceId: id }),
  });
  const problems = problemSlot();
  const download = problems.button("Download as a workbook", async () =>
    save(await api.instanceWorkbook(id), title, "xlsx"),
  );
  return {
    title,
    content: [
      pageHead(
        title,
        joined([`Uploaded ${moment(summary.createdAt)}`, link(address("jobs", { instanceId: id }), "Its jobs")], " · "),
        [download, h("a", { class: "button", href: address("") }, "Choose another file")],
      ),
      problems.element,
      figures(
        ["Stations", number(summary.stationCount)],
        ["Links", number(summary.linkCount)],
        ["Crew segments", number(summary.crewSegmentCount)],
        ["Blocks", number(summary.blockCount)],
        ["Cars", number(d3.sum(instance.blocks, (block) => block.cars))],
        ["Warnings", number(summary.warnings.length)],
      ),
      h(
        "div",
        { class: "with-side" },
        h("section", { class: "card" }, networkMap(instance).element),
        card("Find a plan", undefined, form),
      ),
      warnings(summary),
      h(
        "div",
        { class: "halves" },
        card("Costs", "As read from the file", costs(instance)),
        card("Limits", "Each link has its own as well", limits(instance)),
      ),
    ],
  };
}

/** @param {InstanceSummary} summary */
export function warnings({ warnings: faults }) {
  return (
    faults.length > 0 &&
    card(count(faults.length, "warning"), "Worth a look, but it can be solved as it is", faultTable("warnings", faults))
  );
}

/** Where a field's name does not tell its unit. */
const LABELS = new Map([
  ["crewImbalance", "Crew imbalance, per leg"],
  ["trainImbalance", "Train imbalance, per train"],
  ["cycleHours", "Cycle, in hours"],
  ["headwayMinutes", "Headway, in minutes"],
]);

/** @param {Instance} instance */
function costs({ costs: prices, timing }) {
  const money = fieldsOf("timing").filter(({ measure }) => measure === "MONEY");
  return facts(numbers({ ...prices, ...timing }, [...Object.keys(prices), ...money.map(({ name }) => name)]));
}

/** @param {Instance} instance */
function limits({ limits: most, timing }) {
  return facts([
    ...numbers({ ...most, ...timing }, [...Object.keys(most), "cycleHours", "headwayMinutes"]),
    ["A train's blocks are counted", most.blocksCounted === "AT_ONCE" ? "Aboard at once" : "Over its whole route"],
    ["A link's trains are counted", most.linkTrainsCounted === "PER_DIRECTION" ? "Each way" : "Both ways together"],
  ]);
}

/**
 * @param {Record<string, unknown>} values
 * @param {string[]} names of those to show, where they are numbers
 * @returns {[label: string, value: string][]}
 */
function numbers(values, names) {
  return names
    .filter((name) => typeof values[name] === "number")
    .map((name) => [LABELS.get(name) ?? spelled(name), number(Number(values[name]))]);
}
