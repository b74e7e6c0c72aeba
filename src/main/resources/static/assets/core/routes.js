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
 * @param {"trains" | "blocks"} tab
 * @param {string} id
 */
export function addressInJob(jobId, tab, id) {
  return address(`jobs/${jobId}/${tab}`, { id });
}

/** @param {string} to */
export function go(to) {
  location.hash = to;
}
