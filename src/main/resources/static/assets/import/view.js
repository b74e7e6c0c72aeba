// An import: the files as they were read, what was assumed, and the form that solves the result.

import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { address, go } from "../core/routes.js";
import { save } from "../core/save.js";
import { count, number } from "../core/words.js";
import { dropZone } from "../widgets/file-drop.js";
import { card, figures, pageHead } from "../widgets/parts.js";
import { faultTable, problem, problemSlot } from "../widgets/problems.js";
import { searchForm } from "../widgets/search-form.js";
import { table } from "../widgets/table.js";
import { crewMap } from "./crew-map.js";
import { fileCards, valueFields } from "./mapping.js";

const NAME = "Imported railroad";

/** These outlive the view, so that Back from a plan returns to the same files and corrections. */
let files = /** @type {File[]} */ ([]);
/** @type {Required<Mapping>} */
let corrections = { files: {}, values: {} };

/** @param {File[]} chosen */
export function startImport(chosen) {
  files = chosen;
  corrections = { files: {}, values: {} };
  go(address("import"));
}

/**
 * @param {AbortSignal} signal
 * @returns {Promise<import("../core/routes.js").View>}
 */
export async function importView(signal) {
  const sets = await api.parameterSets(signal);
  const outcome = h("div", { class: "stack" });
  const settings = h("div", { class: "stack" });
  const drop = dropZone("Drop stations, track and traffic here", true, (chosen) => {
    files = [...files.filter((file) => !chosen.some(({ name }) => name === file.name)), ...chosen];
    read();
  });
  const problems = problemSlot();
  /** @type {Import | undefined} */
  let shown;
  let latest = 0;

  async function read() {
    const turn = ++latest;
    // A plan must not be asked of figures that are being replaced.
    outcome.inert = true;
    outcome.ariaBusy = "true";
    const answer = await api.importFiles(files, corrections, NAME).catch((/** @type {Error} */ error) => error);
    const imported = answer instanceof Error ? undefined : answer;
    const current = turn === latest && !signal.aborted;
    // Each reading is stored, and only the last is of use.
    const spare = current ? shown : imported;
    if (spare) api.deleteInstance(spare.id).catch(problems.report);
    if (!current) return;
    shown = imported;
    const focused = document.activeElement?.getAttribute("aria-label");
    const mapping = imported?.mapping ?? (answer instanceof api.ApiError ? answer.mapping : undefined);
    fill(outcome, imported ? result(imported, sets.items, problems) : problem(answer, "The files were not imported"));
    if (mapping) {
      fill(
        settings,
        valueFields(mapping, imported?.instance, corrections, read),
        fileCards(mapping, corrections, read),
      );
    }
    outcome.inert = false;
    outcome.ariaBusy = null;
    for (const control of settings.querySelectorAll("[aria-label]")) {
      if (control instanceof HTMLElement && control.ariaLabel === focused) control.focus({ preventScroll: true });
    }
  }

  const again = h("a", { class: "button", href: address("") }, "Start again");
  const keep = problems.button("Save the corrections", async () =>
    save(new Blob([JSON.stringify(corrections, null, 2)]), "mapping", "json"),
  );
  if (files.length > 0) await read();
  return {
    title: "Import",
    content: [
      pageHead("Import a railroad's files", "Check what was read and assumed, correct it below, and solve.", [
        keep,
        again,
      ]),
      problems.element,
      outcome,
      settings,
      drop.element,
    ],
  };
}

/**
 * @param {Import} imported
 * @param {ParameterSet[]} parameterSets
 * @param {ReturnType<typeof problemSlot>} problems
 */
function result({ id, instance, assumptions, assumedCrewChanges, warnings }, parameterSets, problems) {
  const form = searchForm({
    action: "Solve",
    name: NAME,
    blocks: instance.blocks.length,
    parameterSets,
    request: () => ({ instanceId: id }),
  });
  const download = problems.button("Save as a workbook", async () =>
    save(await api.instanceWorkbook(id), NAME, "xlsx"),
  );
  return [
    figures(
      ["Stations", number(instance.stations.length)],
      ["Links", number(instance.links.length)],
      ["Crew segments", number(instance.crewSegments.length)],
      ["Blocks", number(instance.blocks.length)],
      ["Cars", number(d3.sum(instance.blocks, (block) => block.cars))],
      ["Assumptions", number(assumptions.length)],
    ),
    h(
      "div",
      { class: "with-side" },
      crewMap(instance, assumedCrewChanges),
      card("Find a plan", undefined, form, h("div", { class: "stack padded" }, download)),
    ),
    assumptions.length > 0 &&
      card(
        count(assumptions.length, "assumption"),
        "A plan is only as good as these",
        table({
          label: "assumptions",
          rows: assumptions,
          short: true,
          columns: [{ title: "What was assumed", value: (fault) => fault.message, style: "prose" }],
        }).element,
      ),
    warnings.length > 0 &&
      card(count(warnings.length, "warning"), "What was converted or left out", faultTable("warnings", warnings)),
  ];
}
