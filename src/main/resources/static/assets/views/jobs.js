import * as api from "../core/api.js";
import { h } from "../core/dom.js";
import { address, go } from "../core/routes.js";
import { count } from "../core/words.js";
import { jobTable } from "../widgets/job-table.js";
import { pagedList } from "../widgets/paged-list.js";
import { empty, joined, link, pageHead } from "../widgets/parts.js";

const FILTERS = ["status", "instanceId", "experimentId"];
const STATUSES = {
  "": "Any status",
  QUEUED: "Queued",
  RUNNING: "Running",
  SUCCEEDED: "Done",
  FAILED: "Failed",
  CANCELLED: "Cancelled",
};

/**
 * @param {URLSearchParams} query
 * @param {AbortSignal} signal
 * @returns {Promise<import("../core/routes.js").View>}
 */
export async function jobsView(query, signal) {
  const filter = Object.fromEntries([...query].filter(([name, value]) => FILTERS.includes(name) && value));
  const load = (/** @type {number} */ page) => api.jobs({ ...filter, page: String(page) }, signal);
  const first = await load(0);
  const status = h(
    "select",
    { "aria-label": "Status" },
    Object.entries(STATUSES).map(([value, text]) => h("option", { value, selected: value === filter.status }, text)),
  );
  status.addEventListener("change", () => go(address("jobs", { ...filter, status: status.value })));
  const jobs = jobTable([], status);
  const filtered = Object.keys(filter).length > 0;
  const scope = filter.instanceId ? " of one instance" : filter.experimentId ? " of one experiment" : "";
  return {
    title: "Jobs",
    content: [
      pageHead(
        "Jobs",
        joined(
          [`${count(first.totalItems, "job")}${scope}, newest first`, filtered && link(address("jobs"), "Show all")],
          " · ",
        ),
        [
          h("a", { class: "button", href: address("compare") }, "Compare two jobs"),
          h("a", { class: "button primary", href: address("") }, "New plan"),
        ],
      ),
      h(
        "section",
        { class: "card" },
        first.totalItems > 0 || filtered
          ? jobs.element
          : empty("No jobs yet. ", link(address(""), "Make a first plan.")),
      ),
      pagedList(first, load, jobs.setRows, signal),
    ],
  };
}
