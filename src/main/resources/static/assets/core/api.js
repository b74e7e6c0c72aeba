// Every request to the service. Paths are relative, so the page also works behind a proxy's prefix.

import { askForKey, storedKey } from "./key.js";

/** A refusal, or with status 0 a service that did not answer. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {Partial<Problem>} problem
   */
  constructor(status, problem) {
    super(problem.detail ?? `The service answered with status ${status}.`);
    this.status = status;
    this.faults = problem.errors ?? [];
    this.faultCount = problem.errorCount ?? this.faults.length;
    this.mapping = problem.mapping;
  }

  get passing() {
    return this.status === 0 || this.status === 429 || this.status > 500;
  }
}

/**
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
async function send(path, options = {}) {
  for (;;) {
    const key = storedKey();
    const headers = { ...options.headers, ...(key && { Authorization: `Bearer ${key}` }) };
    const response = await fetch(path, { ...options, headers }).catch(unreachable);
    if (response.ok) return response;
    if (response.status !== 401) throw new ApiError(response.status, await response.json().catch(() => ({})));
    if (storedKey() === key && !(await askForKey())) {
      throw new ApiError(401, { detail: "This service needs an API key. Ask whoever runs it for one." });
    }
  }
}

/**
 * @param {unknown} cause
 * @returns {never}
 */
function unreachable(cause) {
  if (!(cause instanceof TypeError)) throw cause;
  throw new ApiError(0, { detail: "The service does not answer. Check that it is running and that you are online." });
}

/**
 * @param {string} path
 * @param {RequestInit} options
 */
async function json(path, options) {
  const text = await (await send(path, options)).text().catch(unreachable);
  // A seed has 64 bits, and a rounded one would repeat nothing.
  return JSON.parse(text, /"seed":\s*-?\d{16}/.test(text) ? keepSeedDigits : undefined);
}

/**
 * @param {string} name
 * @param {unknown} value
 * @param {{source?: string}} [context]
 */
function keepSeedDigits(name, value, context) {
  return name === "seed" ? (context?.source ?? value) : value;
}

/**
 * @param {string} path
 * @param {object} body
 */
function postJson(path, body) {
  return json(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
}

/** @param {string} id from the address, so it may be anything */
const part = (id) => encodeURIComponent(id);

const PAGE_SIZE = 200;

/** @type {(id: string, signal: AbortSignal, waitSeconds?: number) => Promise<Job>} */
export const job = (id, signal, waitSeconds = 0) => json(`jobs/${part(id)}?waitSeconds=${waitSeconds}`, { signal });

/** @type {(query: Record<string, string>, signal: AbortSignal) => Promise<Page<Job>>} */
export const jobs = (query, signal) =>
  json(`jobs?${new URLSearchParams({ size: String(PAGE_SIZE), ...query })}`, { signal });

/** @type {(id: string, signal: AbortSignal) => Promise<Run[]>} */
export const runs = (id, signal) => json(`jobs/${part(id)}/runs`, { signal });

/** @type {(id: string, signal: AbortSignal) => Promise<Solution>} */
export const solution = (id, signal) => json(`jobs/${part(id)}/itemized-solution`, { signal });

/** @type {(before: string, after: string, signal: AbortSignal) => Promise<Comparison>} */
export const comparison = (before, after, signal) => json(`jobs/${part(before)}/comparison/${part(after)}`, { signal });

/** @type {(id: string) => Promise<Job>} */
export const stopJob = (id) => json(`jobs/${part(id)}/stop`, { method: "POST" });

/** @param {string} id */
export const deleteJob = (id) => send(`jobs/${part(id)}`, { method: "DELETE" });

/** @type {(parameters: URLSearchParams, request: JobRequest) => Promise<Job>} */
export const submitJob = (parameters, request) => postJson(`jobs?${parameters}`, request);

/** @type {(jobId: string, request: object) => Promise<WhatIf>} */
export const submitWhatIf = (jobId, request) => postJson(`jobs/${part(jobId)}/what-ifs`, request);

/** @type {(id: string, signal: AbortSignal) => Promise<WhatIf>} */
export const whatIf = (id, signal) => json(`what-ifs/${part(id)}`, { signal });

/** @type {(jobId: string, signal: AbortSignal) => Promise<Page<WhatIf>>} */
export const whatIfs = (jobId, signal) => json(`jobs/${part(jobId)}/what-ifs`, { signal });

/** @type {(id: string, signal: AbortSignal) => Promise<InstanceSummary>} */
export const instanceSummary = (id, signal) => json(`instances/${part(id)}`, { signal });

/** @type {(id: string, signal: AbortSignal) => Promise<Instance>} */
export const instance = (id, signal) => json(`instances/${part(id)}/file`, { signal });

/** @type {(id: string, signal: AbortSignal) => Promise<Bound>} */
export const bound = (id, signal) => json(`instances/${part(id)}/bound`, { signal });

/** @type {(file: File, signal: AbortSignal) => Promise<InstanceSummary>} */
export const uploadInstance = (upload, signal) => {
  const body = new FormData();
  body.append("file", upload);
  return json("instances", { method: "POST", body, signal });
};

/** @type {(files: File[], mapping: Mapping, name: string) => Promise<Import>} */
export const importFiles = (files, mapping, name) => {
  const body = new FormData();
  for (const upload of files) body.append("file", upload);
  body.append("mapping", JSON.stringify(mapping));
  return json(`imports?${new URLSearchParams({ complete: "true", name })}`, { method: "POST", body });
};

/** @param {string} name */
export const example = async (name) => new File([await file(`examples/${name}`)], name);

/** @type {(signal: AbortSignal) => Promise<Page<ParameterSet>>} */
export const parameterSets = (signal) => json(`parameter-sets?size=${PAGE_SIZE}`, { signal });

/** @type {(page: number, signal: AbortSignal) => Promise<Page<Experiment>>} */
export const experiments = (page, signal) => json(`experiments?size=${PAGE_SIZE}&page=${page}`, { signal });

/** @type {(id: string, signal: AbortSignal) => Promise<Experiment>} */
export const experiment = (id, signal) => json(`experiments/${part(id)}`, { signal });

/** @type {(id: string) => Promise<Experiment>} */
export const stopExperiment = (id) => json(`experiments/${part(id)}/stop`, { method: "POST" });

/** @param {string} path */
const file = async (path) => (await send(path)).blob().catch(unreachable);

/** @type {(jobId: string, format: "xlsx" | "csv" | "json") => Promise<Blob>} */
export const solutionFile = (jobId, format) => file(`jobs/${part(jobId)}/solution?format=${format}`);

/** @param {string} id */
export const instanceWorkbook = (id) => file(`instances/${part(id)}/file?format=xlsx`);

/** @param {string} id */
export const deleteInstance = (id) => send(`instances/${part(id)}`, { method: "DELETE" });

/** @param {string} id */
export const experimentCsv = (id) => file(`experiments/${part(id)}?format=csv`);
