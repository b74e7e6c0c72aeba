import { h } from "../core/dom.js";

import { provenGap } from "../core/effort.js";
import { address } from "../core/routes.js";
import { duration, gap, jobName, moment } from "../core/words.js";
import { badge, jobBadge } from "./parts.js";
import { table } from "./table.js";

/**
 * @param {Job[]} jobs
 * @param {Content} [tools]
 */
export function jobTable(jobs, tools) {
  return table({
    label: "jobs",
    rows: jobs,
    tools,
    href: (job) => address(`jobs/${job.id}`),
    keywords: (job) => `${job.id} ${job.instanceName ?? ""}`,
    columns: [
      { title: "Job", value: jobName, cell: title, style: "prose" },
      { title: "Status", value: (job) => jobBadge(job).textContent ?? "", cell: status, style: "tight" },
      { title: "Cost", value: (job) => job.bestCost, style: "number" },
      { title: "Gap", value: (job) => provenGap(job), cell: (job) => gap(provenGap(job)), style: "number" },
      {
        title: "Search time",
        value: (job) => job.searchSeconds,
        cell: (job) => duration(job.searchSeconds),
        style: "number",
      },
      {
        title: "Submitted",
        value: (job) => job.createdAt,
        cell: (job) => moment(job.createdAt),
        style: "tight",
      },
    ],
  });
}

/** @param {Job} job */
function title(job) {
  const instance = job.name && job.instanceName && !job.name.includes(job.instanceName) && job.instanceName;
  return [
    jobName(job),
    instance && h("span", { class: "muted" }, ` · ${instance}`),
    " ",
    job.startFromJob && badge("Re-plan"),
  ];
}

/** @param {Job} job */
function status(job) {
  return job.status === "RUNNING" ? badge(`Running ${Math.floor(100 * job.progress)}%`, "busy") : jobBadge(job);
}
