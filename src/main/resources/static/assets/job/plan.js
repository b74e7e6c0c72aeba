// A solution joined to its instance, for the look-ups that the tabs make.

import { address, addressInJob } from "../core/routes.js";
import { link } from "../widgets/parts.js";
import { pinsOf } from "./pins.js";

/** @typedef {ReturnType<typeof readPlan>} Plan */

/**
 * @param {Job} job
 * @param {Instance} instance
 * @param {Solution} solution
 */
export function readPlan(job, instance, solution) {
  const links = new Map(instance.links.map((entry) => [linkKey(entry.from, entry.to), entry]));
  const demand = d3.index(instance.blocks, (block) => block.id);
  const rides = solution.blocks.flatMap((block) => block.rides.map((ride) => ({ ...ride, block })));
  const ridesByTrain = d3.group(
    d3.sort(
      rides,
      (ride) => ride.pickupIndex,
      (ride) => -ride.setOutIndex,
    ),
    (ride) => ride.train,
  );
  return {
    job,
    instance,
    solution,
    pins: pinsOf(job.id, solution),
    trains: d3.index(solution.trains, (train) => train.id),
    blocks: d3.index(solution.blocks, (block) => block.id),
    stations: d3.index(instance.stations, (station) => station.id),
    missed: solution.blocks.filter((block) => block.missedReason),
    /** @param {Train} train */
    ridesOn: (train) => ridesByTrain.get(train.id) ?? [],
    /** @param {Block} block */
    sizeOf: (block) => required(demand.get(block.id)),
    /** @type {(from: string, to: string) => Instance["links"][number]} */
    linkBetween: (from, to) => required(links.get(linkKey(from, to))),
    /** @type {(from: string, to: string) => {maxLengthFeet: number, maxWeightTons: number}} */
    loadLimits(from, to) {
      const {
        maxLengthFeet,
        maxWeightTons,
        maxWeightTonsReverse = maxWeightTons,
        ...ends
      } = required(links.get(linkKey(from, to)));
      return { maxLengthFeet, maxWeightTons: ends.from === from ? maxWeightTons : maxWeightTonsReverse };
    },
    /** @param {Block} block */
    missedCost: (block) => block.cars * (demand.get(block.id)?.missedCarCost ?? instance.costs.missedCar),
    /** @param {string} id */
    trainLink: (id) => link(addressInJob(job.id, "trains", id), id),
    /** @param {string} id */
    blockLink: (id) => link(addressInJob(job.id, "blocks", id), id),
    /** @param {string} id */
    yardAddress: (id) => addressInJob(job.id, "yards", id),
    /** @param {string} id */
    yardLink: (id) => link(addressInJob(job.id, "yards", id), id),
    /** @type {(part: string, key?: Record<string, string>) => string} */
    whatIfAddress: (part, key) => address(`jobs/${job.id}/what-if`, { part, ...key }),
    /** @param {{from: string, to: string}} link */
    linkAddress: ({ from, to }) => address(`jobs/${job.id}/links`, { from, to }),
  };
}

/**
 * The same for both directions.
 * @param {string} from
 * @param {string} to
 */
export function linkKey(from, to) {
  return JSON.stringify([from, to].sort());
}

/** @param {Block} block */
export function swapsOf(block) {
  return Math.max(0, block.rides.length - 1);
}

/**
 * @template T
 * @param {T | undefined} value
 */
function required(value) {
  if (value === undefined) throw new Error("The solution does not match its instance.");
  return value;
}
