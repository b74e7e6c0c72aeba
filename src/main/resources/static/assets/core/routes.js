// Addresses live after the #, so that the service has one page to serve.

/** @typedef {{path: string[], query: URLSearchParams}} Route */

/**
 * @typedef {object} View
 * @property {string} title
 * @property {Content} content
 * @property {(route: Route) => boolean} [follow] shows another address in place, if it can
 */

/** @returns {Route} */
export function currentRoute() {
  const [path = "", ...query] = location.hash.slice(1).split("?");
  return { path: path.split("/").filter(Boolean), query: new URLSearchParams(query.join("?")) };
}

/**
 * Users' ids go in the query, where any text can be spelled.
 * @param {string} path
 * @param {Record<string, string>} [query]
 */
export function address(path, query = {}) {
  const search = String(new URLSearchParams(query));
  return `#/${path}${search && `?${search}`}`;
}

/**
 * @param {string} jobId
 * @param {"trains" | "blocks" | "yards"} tab
 * @param {string} id
 */
export function addressInJob(jobId, tab, id) {
  return address(`jobs/${jobId}/${tab}`, { id });
}

/** @param {string} to */
export function go(to) {
  location.hash = to;
}

/**
 * Writes how a view is set, such as its sort or zoom, into the address. Back does not step through these.
 * @param {Record<string, string>} settings an empty one is taken out
 */
export function keepInAddress(settings) {
  const { path, query } = currentRoute();
  for (const [name, value] of Object.entries(settings)) {
    if (value) query.set(name, value);
    else query.delete(name);
  }
  const next = address(path.join("/"), Object.fromEntries(query));
  if (next !== location.hash) history.replaceState(null, "", next);
}
