// A table that sorts, filters, pages, prints and exports. Only one page of rows is in the document, except in print.

import { fill, h } from "../core/dom.js";
import { currentRoute, keepInAddress } from "../core/routes.js";
import { saveCsv } from "../core/save.js";
import { number } from "../core/words.js";
import { matchValues, matchWords } from "./matching.js";
import { suggestions } from "./suggestions.js";

/**
 * @template R
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: R) => string | number | undefined} value what is sorted, filtered and exported, and searched if it is text
 * @property {(row: R) => Content} [cell] what is shown, if not the value
 * @property {string} [hint] what the title means
 * @property {boolean} [parts] whether the value is a list, of which a filter may name one part
 * @property {"number" | "prose" | "tight"} [style]
 */

/**
 * @template R
 * @typedef {object} TableOptions
 * @property {string} label the rows' name, in the plural; the table's settings stand under it in the address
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
  let printing = false;

  const search = h("input", { type: "search", placeholder: hint ?? "Search", "aria-label": `Search ${label}` });
  const headings = columns.map((column) =>
    h(
      "th",
      { scope: "col", class: column.style },
      h("button", { type: "button", title: column.hint, click: () => sortBy(column) }, column.title),
    ),
  );
  const filters = columns.map(({ title, style }) =>
    h("input", {
      size: 1,
      "aria-label": `Filter ${label} by ${title}`,
      placeholder: style === "number" ? "> <" : "Filter",
      title: style === "number" && "A figure, or such as >50, <=10 or 10-20",
    }),
  );
  const filterCells = columns.map((column, index) =>
    h(
      "th",
      { class: column.style },
      filters[index],
      suggestions(filters[index], () => rows.map(column.value).filter((value) => typeof value === "string")),
    ),
  );
  const filterRow = h("tr", { class: "filters" }, filterCells);
  const key = (/** @type {string} */ name) => `${slug(label)}.${slug(name)}`;
  const inputs = new Map([[key("search"), search]]);
  for (const [index, column] of columns.entries()) inputs.set(key(column.title), filters[index]);
  const body = h("tbody");
  const scroller = h(
    "div",
    { class: "scroller" },
    h("table", { "aria-label": label }, h("thead", {}, h("tr", {}, headings), filterRow), body),
  );
  const range = h("span", { role: "status" });
  /** @type {(text: string, click: () => void) => HTMLElement} */
  const button = (text, click) => h("button", { type: "button", class: "button small", click }, text);
  const previous = button("Previous", () => turn(-1));
  const next = button("Next", () => turn(1));
  const footer = h("footer", {}, range, button("Export", exportRows), button("Print", printRows), previous, next);
  const element = h("div", { class: "table" }, h("div", { class: "tools" }, search, tools), scroller, footer);

  /** @param {Column<R>} column */
  function sortBy(column) {
    const first = column.style === "number" ? -1 : 1;
    sorting = { column, sign: sorting?.column === column ? -sorting.sign : first };
    restart();
  }

  function settings() {
    const sort = sorting ? `${sorting.sign < 0 ? "-" : ""}${slug(sorting.column.title)}` : "";
    return { ...Object.fromEntries([...inputs].map(([name, input]) => [name, input.value])), [key("sort")]: sort };
  }

  /** Takes the address's settings for this table, if it has any. */
  function readAddress() {
    const { query } = currentRoute();
    if (!Object.keys(settings()).some((name) => query.has(name))) return;
    for (const [name, input] of inputs) input.value = query.get(name) ?? "";
    const sort = query.get(key("sort")) ?? "";
    const column = columns.find(({ title }) => slug(title) === sort.replace(/^-/, ""));
    sorting = column && { column, sign: sort.startsWith("-") ? -1 : 1 };
  }

  function restart() {
    page = 0;
    keepInAddress(settings());
    arrange();
    scroller.scrollTop = 0;
  }

  function arrange() {
    const verdicts = columns.flatMap(({ value, parts }, index) => {
      const typed = filters[index].value;
      if (!typed.trim()) return [];
      const values = rows.map(value);
      return [parts ? matchWords(typed, values.map(String)) : matchValues(typed, values)];
    });
    if (search.value.trim()) verdicts.push(matchWords(search.value, rows.map(textOf)));
    matches = rows.filter((_, index) => verdicts.every((verdict) => verdict[index]));
    if (sorting) {
      const { column, sign } = sorting;
      matches.sort((a, b) => compare(column.value(a), column.value(b), sign));
    }
    for (const [index, heading] of headings.entries()) {
      heading.ariaSort = columns[index] !== sorting?.column ? null : sorting.sign > 0 ? "ascending" : "descending";
    }
    draw();
  }

  /** @param {R} row */
  function textOf(row) {
    return [...columns.map((column) => column.value(row)), keywords?.(row)]
      .filter((value) => typeof value === "string")
      .join(" ");
  }

  function exportRows() {
    const lines = matches.map((row) => columns.map((column) => column.value(row)));
    saveCsv([columns.map((column) => column.title), ...lines], `${document.querySelector("h1")?.textContent} ${label}`);
  }

  function printRows() {
    element.classList.add("printed");
    print();
  }

  /** @param {boolean} begins */
  function setPrinting(begins) {
    printing = begins;
    if (!begins) element.classList.remove("printed");
    draw();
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
    const visible = printing ? matches : matches.slice(first, first + pageSize);
    keepingFocus(body, () => fill(body, visible.map(line)));
    range.textContent =
      last > 0 && !printing
        ? `${number(first + 1)}–${number(first + visible.length)} of ${number(matches.length)}`
        : matches.length > 0
          ? `${number(matches.length)} of ${number(rows.length)}`
          : `No ${label} match`;
    previous.ariaDisabled = page === 0 ? "true" : null;
    next.ariaDisabled = page === last ? "true" : null;
    previous.hidden = next.hidden = last === 0;
    const few = rows.length < (short ? 3 : 1) * FEWEST_TO_SEARCH && ![...inputs.values()].some((input) => input.value);
    search.hidden = few && !tools;
    filterRow.hidden = few;
    footer.hidden = few && matches.length > 0;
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

  for (const input of inputs.values()) input.addEventListener("input", restart);
  // A link to a row says nothing of the table, which then stays as it was set.
  element.addEventListener("address", () => {
    const before = JSON.stringify(settings());
    readAddress();
    if (JSON.stringify(settings()) === before) keepInAddress(settings());
    else restart();
  });
  element.addEventListener("beforeprint", () => setPrinting(true));
  element.addEventListener("afterprint", () => setPrinting(false));
  body.addEventListener("click", followRow);
  body.addEventListener("keydown", stepRows);
  readAddress();
  arrange();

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

/** @param {string} name */
function slug(name) {
  return name.toLowerCase().replaceAll(" ", "-");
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
