// The trains pinned for a job's re-plan. They outlast a reload of the tab.

import { h } from "../core/dom.js";

/**
 * @param {string} jobId
 * @param {Solution} solution its own pins are where the choice starts
 */
export function pinsOf(jobId, solution) {
  const key = `train-design.pins.${jobId}`;
  /** @type {Set<string>} */
  const stored = new Set(JSON.parse(sessionStorage.getItem(key) ?? "null") ?? solution.replanning?.pinnedTrains);
  const pinned = new Set(solution.trains.map((train) => train.id).filter((id) => stored.has(id)));
  /** @type {(() => void)[]} */
  const listeners = [];

  /**
   * @param {string[]} ids
   * @param {boolean} pin
   */
  function set(ids, pin) {
    for (const id of ids) pinned[pin ? "add" : "delete"](id);
    sessionStorage.setItem(key, JSON.stringify([...pinned]));
    for (const listener of listeners) listener();
  }

  return {
    set,
    list: () => [...pinned],
    /** @param {string} id */
    has: (id) => pinned.has(id),
    /** @param {() => void} listener called now, and at each change */
    watch(listener) {
      listeners.push(listener);
      listener();
    },
    /** @param {string} id */
    checkbox(id) {
      const box = h("input", { type: "checkbox", checked: pinned.has(id), "aria-label": `Pin train ${id}` });
      box.addEventListener("change", () => set([id], box.checked));
      return box;
    },
  };
}
