// The network as numbered stations, and distances over its links.

/** @typedef {{to: number, miles: number}[][]} Graph each station's neighbours */

/**
 * @param {Instance} instance
 * @returns {Graph}
 */
export function graphOf({ stations, links }) {
  const numbers = new Map(stations.map((station, index) => [station.id, index]));
  /** @type {Graph} */
  const graph = stations.map(() => []);
  for (const { from, to, miles } of links) {
    const [a, b] = [numbers.get(from) ?? 0, numbers.get(to) ?? 0];
    graph[a].push({ to: b, miles });
    graph[b].push({ to: a, miles });
  }
  return graph;
}

/**
 * The stations nearest to one, itself first, with their distances.
 * @param {Graph} graph
 * @param {number} source
 * @param {number} [most]
 * @returns {Map<number, number>}
 */
export function nearest(graph, source, most = Number.POSITIVE_INFINITY) {
  const settled = new Map();
  // Farthest first. A railroad's frontier is short enough that a sorted list serves as the queue.
  const frontier = [{ to: source, miles: 0 }];
  for (let next = frontier.pop(); next && settled.size < most; next = frontier.pop()) {
    if (settled.has(next.to)) continue;
    settled.set(next.to, next.miles);
    for (const { to, miles } of graph[next.to]) {
      if (settled.has(to)) continue;
      const reached = { to, miles: next.miles + miles };
      frontier.splice(BY_DISTANCE.left(frontier, -reached.miles), 0, reached);
    }
  }
  return settled;
}

const BY_DISTANCE = d3.bisector((/** @type {{miles: number}} */ entry) => -entry.miles);

/**
 * The connected parts, largest first, each renumbered as a graph of its own.
 * @param {Graph} graph
 */
export function components(graph) {
  const local = new Int32Array(graph.length).fill(-1);
  const parts = [];
  for (let station = 0; station < graph.length; station++) {
    if (local[station] >= 0) continue;
    const stations = [...nearest(graph, station).keys()];
    for (const [index, member] of stations.entries()) local[member] = index;
    parts.push({
      stations,
      graph: stations.map((member) => graph[member].map(({ to, miles }) => ({ to: local[to], miles }))),
    });
  }
  return parts.sort((a, b) => b.stations.length - a.stations.length);
}
