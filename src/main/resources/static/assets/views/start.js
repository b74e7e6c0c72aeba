import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { address, go } from "../core/routes.js";
import { save } from "../core/save.js";
import { startImport } from "../import/view.js";
import { fileDrop } from "../widgets/file-drop.js";
import { jobTable } from "../widgets/job-table.js";
import { card, link } from "../widgets/parts.js";
import { problem, problemSlot } from "../widgets/problems.js";

const RECENT_JOBS = 5;
const EXPORTS = ["stations.csv", "track.csv", "traffic.csv"];
const EXAMPLES = [
  { file: "p40_80D.json", title: "A regional railroad", note: "40 stations and 80 blocks, generated at random" },
  {
    file: "example1.json",
    title: "A first look",
    note: "5 stations and 7 blocks, from Alonso-Pecina and Romero (2017)",
  },
  { file: "example1-timed.json", title: "With a timetable", note: "The same, with ready times and work tracks" },
];

/**
 * @param {AbortSignal} signal
 * @returns {import("../core/routes.js").View}
 */
export function startView(signal) {
  const drop = fileDrop(
    "Drop your network and blocks here",
    signal,
    (summary) => go(address(`instances/${summary.id}`)),
    startImport,
  );
  const examples = EXAMPLES.map(({ file, title, note }) =>
    h(
      "button",
      { type: "button", class: "example", click: () => drop.upload(file, api.example(file)) },
      h("strong", {}, title),
      h("span", { class: "muted" }, note),
    ),
  );
  const recent = h("div", { class: "slot" });
  api.jobs({ size: String(RECENT_JOBS) }, signal).then(
    ({ items }) =>
      fill(recent, items.length > 0 && card("Recent jobs", link(address("jobs"), "All jobs"), jobTable(items).element)),
    (error) => signal.aborted || fill(recent, problem(error)),
  );
  const problems = problemSlot();
  const exported = h(
    "button",
    { type: "button", class: "example" },
    h("strong", {}, "A railroad's own exports"),
    h("span", { class: "muted" }, "Three metric files, with no crew segments or prices"),
  );
  exported.addEventListener("click", () =>
    problems.attempt(exported, async () =>
      startImport(await Promise.all(EXPORTS.map((name) => api.example(`exports/${name}`)))),
    ),
  );
  const template = h("button", { type: "button", class: "text-button" }, "Download a template");
  template.addEventListener("click", () => problems.attempt(template, () => saveTemplate(signal)));
  return {
    title: "New plan",
    content: h(
      "div",
      { class: "welcome" },
      h(
        "header",
        {},
        h("h1", { tabindex: -1 }, "Design your trains"),
        h(
          "p",
          { class: "muted" },
          "Give it your stations, track and traffic. It finds which trains to run and which blocks ride them, and proves how close that is to the least possible cost.",
        ),
      ),
      h(
        "div",
        { class: "choices" },
        drop.element,
        h(
          "section",
          { class: "stack" },
          h("h2", {}, "Or try an example"),
          exported,
          examples,
          h("p", { class: "muted" }, "Starting from nothing? ", template, " and fill it in."),
        ),
      ),
      drop.problems,
      problems.element,
      recent,
    ),
  };
}

/**
 * The service writes the workbook from the small example, so the template is always one that it reads.
 * @param {AbortSignal} signal
 */
async function saveTemplate(signal) {
  const { id } = await api.uploadInstance(await api.example("example1.json"), signal);
  try {
    save(await api.instanceWorkbook(id), "train-design template", "xlsx");
  } finally {
    await api.deleteInstance(id);
  }
}
