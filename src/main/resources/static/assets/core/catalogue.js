// The fields of an instance and the components of a cost, as the service declares them.

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {"Text" | "StationId" | "Count" | "MinuteOfCycle" | "Figure" | "Coordinate" | "Flag" | "Choice"} kind
 * @property {boolean} list whether it holds several values of that kind
 * @property {string} measure such as MILES or MONEY
 * @property {boolean} key whether it tells its entry from the others
 * @property {boolean} timed whether it has no effect without timing
 * @property {unknown} [absent] what leaving it out stands for
 */
/**
 * @typedef {object} CostComponent
 * @property {Exclude<keyof Solution["cost"], "total">} name
 * @property {string} label
 * @property {string} unit one of what it pays for
 * @property {string} pricePart the part of the instance that holds its price
 * @property {string} price
 */

/** @type {{parts: Record<string, {table: boolean, fields: Field[]} | undefined>, costs: CostComponent[]}} */
const catalogue = await (await fetch(new URL("../catalogue.json", import.meta.url))).json();

export const COST_COMPONENTS = catalogue.costs;

export const TABLES = Object.keys(catalogue.parts).filter((part) => catalogue.parts[part]?.table);

/** @param {string} part such as links or costs */
export function fieldsOf(part) {
  return catalogue.parts[part]?.fields ?? [];
}
