import { h } from "../core/dom.js";
import { bestMatches, suggestions } from "../widgets/suggestions.js";

/**
 * Finds a station by its name, or by a part of it.
 * @param {string[]} stations the most important first
 * @param {(station: string) => void} found
 */
export function stationFinder(stations, found) {
  const input = h("input", { placeholder: "Find a station", "aria-label": "Find a station on the map" });
  const form = h(
    "form",
    { class: "map-finder" },
    input,
    suggestions(input, () => stations),
  );

  function find() {
    if (!input.value.trim()) return;
    const [station] = bestMatches(input.value, stations);
    input.setCustomValidity(station === undefined ? "No station has that name." : "");
    if (!input.reportValidity()) return;
    input.value = "";
    found(station);
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    find();
  });
  input.addEventListener("input", (event) => {
    input.setCustomValidity("");
    const picked = !(event instanceof InputEvent) || event.inputType === "insertReplacementText";
    if (picked && stations.includes(input.value)) find();
  });
  return form;
}
