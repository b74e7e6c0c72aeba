// The controls that correct an import. Each writes into the mapping that is sent with the files.

import { fieldsOf, TABLES } from "../core/catalogue.js";
import { h } from "../core/dom.js";
import { spelled } from "../core/words.js";
import { card, field } from "../widgets/parts.js";

const TITLES = new Map([
  ["stations", "Stations"],
  ["links", "Track"],
  ["blocks", "Traffic"],
]);
const CONTENTS = [
  ["", "Not recognised"],
  ...[...new Set([...TITLES.keys(), ...TABLES])].map((table) => [table, TITLES.get(table) ?? spelled(table)]),
  ["parameters", "Prices and limits"],
  ["options", "Options"],
  ["ignore", "Leave it out"],
];
const LENGTHS = ["miles", "km", "feet", "m"];
const UNITS = new Map([
  ["MILES", LENGTHS],
  ["FEET", LENGTHS],
  ["TONS", ["tons", "tonnes", "kg", "lb"]],
]);

/**
 * @param {Mapping} understood
 * @param {Required<Mapping>} corrections
 * @param {() => void} changed
 */
export function fileCards(understood, corrections, changed) {
  return Object.entries(understood.files ?? {}).map(([name, { table = "", columns = {}, units = {}, fields = [] }]) => {
    /** @param {FileMapping} change */
    function correct(change) {
      corrections.files = { ...corrections.files, [name]: { ...corrections.files[name], ...change } };
      changed();
    }
    const choices = [["ignore", "Not read"], ...fields.map((one) => [one, spelled(one)])];
    const controls = Object.entries(columns).map(([heading, held]) => {
      const holds = choose(`${name}: ${heading} holds`, choices, held || "ignore", (value) => {
        // A field lies in one column only.
        const others = Object.entries(corrections.files[name]?.columns ?? {}).filter(
          ([, other]) => other !== value || other === "ignore",
        );
        correct({ columns: Object.fromEntries([...others, [heading, value]]) });
      });
      const suited = UNITS.get(fieldsOf(table).find((one) => one.name === held)?.measure ?? "") ?? [];
      const unit =
        suited.length > 0 &&
        choose(
          `${name}: ${heading} is in`,
          [["", "Unit as the file says"], ...suited.map((one) => [one, `In ${one}`])],
          Object.hasOwn(units, heading) ? units[heading] : "",
          (value) => correct({ units: { ...units, [heading]: value } }),
        );
      return h("div", { class: "field" }, h("span", {}, heading), holds, unit);
    });
    const kind = choose(`${name} holds`, CONTENTS, table, (value) => correct({ table: value, columns: {}, units: {} }));
    return card(name, undefined, h("div", { class: "field-grid padded" }, field("This file holds", kind), controls));
  });
}

/**
 * @param {Mapping} understood
 * @param {Instance | undefined} instance none if the import failed
 * @param {Required<Mapping>} corrections
 * @param {() => void} changed
 */
export function valueFields(understood, instance, corrections, changed) {
  const own = Object.entries({ costs: instance?.costs, limits: instance?.limits }).flatMap(([group, values]) =>
    Object.entries(values ?? {}).map(([name, value]) => [`${group}.${name}`, value]),
  );
  const values = Object.entries({ ...Object.fromEntries(own), ...understood.values }).filter(
    ([, value]) => typeof value === "number",
  );
  const fields = values.map(([name, value]) => {
    const label = name.split(".").map(spelled).join(": ");
    const input = h("input", { type: "number", min: 0, step: "any", value: String(value), "aria-label": label });
    input.addEventListener("change", () => {
      if (input.value === "") delete corrections.values[name];
      else corrections.values[name] = input.valueAsNumber;
      changed();
    });
    return field(label, input);
  });
  return (
    fields.length > 0 &&
    card(
      "Prices and limits",
      "Those of stations and links hold wherever the files give none",
      h("div", { class: "field-grid padded" }, fields),
    )
  );
}

/**
 * @param {string} label
 * @param {string[][]} options each a value and its name
 * @param {string} chosen
 * @param {(value: string) => void} changed
 */
function choose(label, options, chosen, changed) {
  const select = h(
    "select",
    { "aria-label": label },
    options.map(([value, name]) => h("option", { value, selected: value === chosen }, name)),
  );
  select.addEventListener("change", () => changed(select.value));
  return select;
}
