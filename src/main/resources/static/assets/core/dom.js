// Strings given to these helpers become text nodes, never markup, so users' ids are safe anywhere.

/** @typedef {Record<string, string | number | boolean | undefined | EventListener>} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} [attributes] a function listens to the event of that name
 * @param {...Content} content
 */
export function h(tag, attributes = {}, ...content) {
  return fill(assign(document.createElement(tag), attributes), ...content);
}

/**
 * @template {keyof SVGElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} [attributes]
 * @param {...Content} content
 */
export function svg(tag, attributes = {}, ...content) {
  return fill(assign(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), ...content);
}

/**
 * Replaces an element's content.
 * @template {Element} E
 * @param {E} element
 * @param {...Content} content
 */
export function fill(element, ...content) {
  element.replaceChildren();
  append(element, content);
  return element;
}

/**
 * Tells the tables and maps in an element that the address has changed, or that printing begins or ends.
 * @param {Element} element
 * @param {"address" | "beforeprint" | "afterprint"} type
 */
export function announce(element, type) {
  for (const part of element.querySelectorAll(".table, .map")) part.dispatchEvent(new Event(type));
}

/**
 * Draws once the element has a size, and whenever that changes.
 * @param {Element} element
 * @param {(width: number, height: number) => void} draw
 */
export function whenSized(element, draw) {
  new ResizeObserver(() =>
    // Drawing may change the size, which an observer may not do in its own frame.
    requestAnimationFrame(() => element.clientWidth > 0 && draw(element.clientWidth, element.clientHeight)),
  ).observe(element);
}

/**
 * @param {Element} element
 * @param {Content} content
 */
function append(element, content) {
  if (typeof content === "string" || content instanceof Node) {
    element.append(content);
  } else if (content) {
    for (const part of content) append(element, part);
  }
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 */
function assign(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  return element;
}
