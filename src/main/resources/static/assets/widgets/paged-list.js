import { h } from "../core/dom.js";
import { isActive, poll } from "../core/polling.js";
import { number } from "../core/words.js";
import { problemSlot } from "./problems.js";

const REFRESH_MS = 2000;

/**
 * Feeds a table from one of the service's paged lists: older entries on request, and news while any entry is active.
 * @template {{id: string, status: string}} T
 * @param {Page<T>} first
 * @param {(page: number) => Promise<Page<T>>} load
 * @param {(rows: T[]) => void} show
 * @param {AbortSignal} signal
 */
export function pagedList(first, load, show, signal) {
  const problems = problemSlot();
  const note = h("span", { class: "muted" });
  const older = h("button", { type: "button", class: "button" }, "Load older ones");
  const more = h("div", { class: "actions" }, older, note);
  const pages = [first];

  function publish() {
    // A new entry pushes another onto the next page, where it would be seen twice.
    const rows = [...new Map(pages.flatMap((page) => page.items).map((item) => [item.id, item])).values()];
    const total = pages.at(-1)?.totalItems ?? 0;
    more.hidden = pages.length * first.size >= total;
    note.textContent = `Sorting and search cover the newest ${number(rows.length)} of ${number(total)}.`;
    show(rows);
  }

  async function refresh() {
    const stale = pages.filter((page) => page.items.some(isActive));
    for (const { page } of stale) pages[page] = await load(page);
    if (stale.length > 0) publish();
    return true;
  }

  older.addEventListener("click", () =>
    problems.attempt(older, async () => {
      pages.push(await load(pages.length));
      publish();
    }),
  );
  publish();
  poll(refresh, { pauseMs: REFRESH_MS, signal, report: problems.report });
  return [problems.element, more];
}
