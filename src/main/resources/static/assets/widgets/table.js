// A table that sorts, searches and pages. Only one page of rows is ever in the document.

import { fill, h } from "../core/dom.js";
import { number } from "../core/words.js";

/**
 * @template R
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: R) => string | number | undefined} value what is sorted, and searched if it is text
 * @property {(row: R) => Content} [cell] what is shown, if not the value
 * @property {"number" | "prose" | "tight"} [style]
 */

/**
 * @template R
 * @typedef {object} TableOptions
 * @property {string} label the rows' name, in the plural
 * @property {R[]} rows
 * @property {Column<R>[]} columns
 * @property {(row: R) => string} [href] makes the first cell a link, and the whole row its target
 * @property {(row: R) => string} [keywords] further text to search
 * @property {string} [hint] what the search finds
 * @property {number} [pageSize]
 * @property {boolean} [short] whether the rows are few by nature, and need no search
 * @property {Content} [tools]
 */

const FEWEST_TO_SEARCH = 6;
const ORDER = new Intl.Collator(undefined, { numeric: true });

/**
 * @template R
 * @param {TableOptions<R>} options
 */
export function table({ label, rows, columns, href, keywords, hint, pageSize = 50, short, tools }) {
  /** @type {{column: Column<R>, sign: number} | undefined} */
  let sorting;
  /** @type {R | undefined} */
  let chosen;
  let matches = rows;
  let page = 0;

  const search = h("input", { type: "search", placeholder: hint ?? "Search", "aria-label": `Search ${label}` });
  const headings = columns.map((column) =>
    h(
      "th",
      { scope: "col", class: column.style },
      h("button", { type: "button", click: () => sortBy(column) }, column.title),
    ),
  );
  const body = h("tbody");
  const scroller = h(
    "div",
    { class: "scroller" },
    h("table", { "aria-label": label }, h("thead", {}, h("tr", {}, headings)), body),
  );
  const range = h("span", { role: "status" });
  const previous = h("button", { type: "button", class: "button small", click: () => turn(-1) }, "Previous");
  const next = h("button", { type: "button", class: "button small", click: () => turn(1) }, "Next");
  const footer = h("footer", {}, range, previous, next);
  const element = h("div", { class: "table" }, h("div", { class: "tools" }, search, tools), scroller, footer);

  /** @param {Column<R>} column */
  function sortBy(column) {
    const first = column.style === "number" ? -1 : 1;
    sorting = { column, sign: sorting?.column === column ? -sorting.sign : first };
    for (const [index, heading] of headings.entries()) {
      heading.ariaSort = columns[index] !== column ? null : sorting.sign > 0 ? "ascending" : "descending";
    }
    restart();
  }

  function restart() {
    page = 0;
    arrange();
    scroller.scrollTop = 0;
  }

  function arrange() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    matches = rows.filter((row) => words.length === 0 || holds(row, words));
    if (sorting) {
      const { column, sign } = sorting;
      matches.sort((a, b) => compare(column.value(a), column.value(b), sign));
    }
    draw();
  }

  /**
   * @param {R} row
   * @param {string[]} words
   */
  function holds(row, words) {
    const values = [...columns.map((column) => column.value(row)), keywords?.(row)];
    const text = values
      .filter((value) => typeof value === "string")
      .join(" ")
      .toLowerCase();
    return words.every((word) => text.includes(word));
  }

  /** @param {number} step */
  function turn(step) {
    page += step;
    draw();
    scroller.scrollTop = 0;
  }

  function draw() {
    const last = Math.max(0, Math.ceil(matches.length / pageSize) - 1);
    page = Math.max(0, Math.min(page, last));
    const first = page * pageSize;
    const visible = matches.slice(first, first + pageSize);
    keepingFocus(body, () => fill(body, visible.map(line)));
    range.textContent =
      last > 0
        ? `${number(first + 1)}–${number(first + visible.length)} of ${number(matches.length)}`
        : matches.length > 0
          ? `${number(matches.length)} of ${number(rows.length)}`
          : `No ${label} match`;
    previous.ariaDisabled = page === 0 ? "true" : null;
    next.ariaDisabled = page === last ? "true" : null;
    previous.hidden = next.hidden = last === 0;
    search.hidden = !tools && rows.length < (short ? 3 : 1) * FEWEST_TO_SEARCH && !search.value;
    footer.hidden = last === 0 && matches.length > 0 && !search.value;
  }

  /** @param {R} row */
  function line(row) {
    const cells = columns.map((column, index) => {
      const value = column.value(row);
      const content = column.cell ? column.cell(row) : typeof value === "string" ? value : number(value);
      const target = index === 0 && href?.(row);
      return h(
        "td",
        { class: column.style },
        target
          ? h("a", { href: target, class: "row-link", "aria-current": row === chosen && "true" }, content)
          : content,
      );
    });
    return h("tr", { class: href && (row === chosen ? "linked chosen" : "linked") }, cells);
  }

  search.addEventListener("input", restart);
  body.addEventListener("click", followRow);
  body.addEventListener("keydown", stepRows);
  draw();

  return {
    element,
    /** @param {R[]} newRows */
    setRows(newRows) {
      rows = newRows;
      arrange();
    },
    /**
     * Marks a row, and turns to it.
     * @param {R | undefined} row
     */
    choose(row) {
      chosen = row;
      const index = row === undefined ? -1 : matches.indexOf(row);
      if (index >= 0) page = Math.floor(index / pageSize);
      draw();
      const marked = body.querySelector(".chosen")?.getBoundingClientRect();
      const frame = scroller.getBoundingClientRect();
      if (marked && (marked.top < frame.top + marked.height || marked.bottom > frame.bottom)) {
        scroller.scrollTop += marked.top - frame.top - frame.height / 2;
      }
    },
  };
}

/**
 * Missing values go last, whichever way the sort runs.
 * @param {string | number | undefined} a
 * @param {string | number | undefined} b
 * @param {number} sign
 */
function compare(a, b, sign) {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return sign * (typeof a === "number" && typeof b === "number" ? a - b : ORDER.compare(String(a), String(b)));
}

/**
 * @param {HTMLElement} body
 * @param {() => void} redraw
 */
function keepingFocus(body, redraw) {
  const controls = () => /** @type {HTMLElement[]} */ ([...body.querySelectorAll("a, input, button")]);
  const focused = controls().indexOf(/** @type {HTMLElement} */ (document.activeElement));
  redraw();
  controls()[focused]?.focus({ preventScroll: true });
}

/** @param {MouseEvent} event */
function followRow({ target }) {
  if (!(target instanceof Element) || target.closest("a, input, button, label") || String(getSelection())) return;
  rowLink(target.closest("tr"))?.click();
}

/** @param {KeyboardEvent} event */
function stepRows(event) {
  const row = event.target instanceof Element ? event.target.closest("tr") : null;
  const neighbour = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  const target = rowLink(neighbour);
  if (!target) return;
  event.preventDefault();
  target.focus();
}

/**
 * @param {Element | null | undefined} row
 * @returns {HTMLElement | null | undefined}
 */
function rowLink(row) {
  return row?.querySelector(".row-link");
}
