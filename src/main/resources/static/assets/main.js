// Shows the view that the address names.

import { announce, fill, h } from "./core/dom.js";
import { forgetKeyButton } from "./core/key.js";
import { currentRoute } from "./core/routes.js";
import { importView } from "./import/view.js";
import { jobView } from "./job/job.js";
import { compareView } from "./views/compare.js";
import { experimentsView, experimentView } from "./views/experiments.js";
import { instanceView } from "./views/instance.js";
import { jobsView } from "./views/jobs.js";
import { startView } from "./views/start.js";
import { whatIfView } from "./what-if/answer.js";
import { loading, pageHead } from "./widgets/parts.js";
import { problem } from "./widgets/problems.js";

/** @import { Route, View } from "./core/routes.js" */

const SECTION_OF = new Map([
  ["import", ""],
  ["instances", ""],
  ["compare", "jobs"],
  ["what-ifs", "jobs"],
]);

const main = /** @type {HTMLElement} */ (document.querySelector("main"));

/** @type {View | undefined} */
let shown;
let leaving = new AbortController();

/**
 * @param {Route} route
 * @param {AbortSignal} signal ends the view's requests when it is left
 * @returns {Promise<View> | View}
 */
function open(route, signal) {
  const [section, id] = route.path;
  if (section === undefined) return startView(signal);
  if (section === "import") return importView(signal);
  if (section === "instances" && id) return instanceView(id, signal);
  if (section === "jobs") return id ? jobView(id, signal) : jobsView(route.query, signal);
  if (section === "experiments") return id ? experimentView(id, signal) : experimentsView(signal);
  if (section === "what-ifs" && id) return whatIfView(id, signal);
  if (section === "compare") return compareView(route.query, signal);
  return deadEnd("There is no such page", h("p", {}, "Check the address, or choose a section above."));
}

/**
 * @param {string} title
 * @param {HTMLElement} reason
 * @returns {View}
 */
function deadEnd(title, reason) {
  const again = h("button", { type: "button", class: "button", click: show }, "Try again");
  return { title, content: [pageHead(title), reason, h("div", { class: "actions" }, again)] };
}

/** @param {Event} [cause] */
async function show(cause) {
  const route = currentRoute();
  if (shown?.follow?.(route)) return;
  shown = undefined;
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  markSection(route);
  fill(main, loading());
  const view = await Promise.resolve(open(route, signal)).catch((error) =>
    signal.aborted ? undefined : deadEnd("This page cannot be shown", problem(error)),
  );
  if (signal.aborted || !view) return;
  shown = view;
  document.title = `${view.title} · train-design`;
  fill(main, view.content);
  view.follow?.(currentRoute());
  if (cause) {
    scrollTo(0, 0);
    main.querySelector("h1")?.focus({ preventScroll: true });
  }
}

/** @param {Route} route */
function markSection({ path: [section = ""] }) {
  for (const link of document.querySelectorAll(".masthead nav a")) {
    const own = link.getAttribute("href") === `#/${SECTION_OF.get(section) ?? section}`;
    link.ariaCurrent = own ? "page" : null;
  }
}

document.querySelector(".masthead nav")?.append(forgetKeyButton);
document.querySelector(".skip")?.addEventListener("click", () => main.querySelector("h1")?.focus());
// A file dropped beside its target would otherwise replace the page.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
addEventListener("beforeprint", () => announce(main, "beforeprint"));
addEventListener("afterprint", () => announce(main, "afterprint"));
addEventListener("hashchange", show);
show();
