// The layout that trains, blocks, yards and links share: a list, the map, and the details of the chosen row.

import { fill, h } from "../core/dom.js";
import { networkMap } from "../map/map.js";

/**
 * @typedef {object} Detail
 * @property {string} title
 * @property {Content} note
 * @property {Content} [actions]
 * @property {string} [whatIf] the address at which it can be changed
 * @property {import("../map/drawing.js").Highlight} highlight
 * @property {Content} content
 */

/**
 * @template R
 * @param {import("./plan.js").Plan} plan
 * @param {object} options
 * @param {string} options.noun
 * @param {string} options.invitation
 * @param {{element: HTMLElement, choose: (row: R | undefined) => void}} options.list
 * @param {(query: URLSearchParams) => R | undefined} options.find
 * @param {(row: R) => Detail} options.detail
 * @returns {import("./job.js").Tab}
 */
export function explorer(plan, { noun, invitation, list, find, detail }) {
  const map = networkMap(plan.instance, plan.solution.links, plan);
  const head = h("header", { class: "detail-head", "aria-live": "polite" });
  const content = h("div", { class: "slot" });
  const pane = h("section", { class: "card detail" }, head, map.element, content);
  const element = h("div", { class: `explorer of-${noun}s` }, h("section", { class: "card list" }, list.element), pane);
  return {
    element,
    follow(query) {
      const row = find(query);
      const shown = row && detail(row);
      const prompt = query.has("id") || query.has("from") ? `This plan has no such ${noun}` : `Choose a ${noun}`;
      list.choose(row);
      pane.classList.toggle("open", Boolean(shown));
      fill(
        head,
        h("div", {}, h("h2", {}, shown?.title ?? prompt), h("p", { class: "muted" }, shown?.note ?? invitation)),
        h(
          "div",
          { class: "actions end" },
          shown?.actions,
          shown?.whatIf && h("a", { class: "button", href: shown.whatIf }, "What if…"),
        ),
      );
      fill(content, shown?.content);
      map.show(shown?.highlight);
      if (shown) head.scrollIntoView({ block: "nearest" });
    },
  };
}
