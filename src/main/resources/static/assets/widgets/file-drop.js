import * as api from "../core/api.js";
import { h, svg } from "../core/dom.js";
import { problemSlot } from "./problems.js";

/**
 * Takes an instance file, dropped or chosen, and uploads it.
 * @param {string} invitation
 * @param {AbortSignal} signal
 * @param {(summary: InstanceSummary) => void} accepted
 */
export function fileDrop(invitation, signal, accepted) {
  const problems = problemSlot();
  const input = h("input", { type: "file", class: "unseen", accept: ".xlsx,.xls,.csv,.tsv,.txt,.json" });
  const headline = h("strong", { role: "status" }, invitation);
  const element = h(
    "label",
    { class: "drop" },
    input,
    svg(
      "svg",
      { viewBox: "0 0 24 24", "aria-hidden": "true" },
      svg("path", { d: "M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v4a1 1 0 0 0 1 1h14a1 1 0 0 0 1-1v-4" }),
    ),
    headline,
    h("span", { class: "muted" }, "An Excel workbook, CSV or JSON"),
    h("span", { class: "button" }, "Choose a file"),
  );

  /**
   * @param {string} name
   * @param {File | Promise<File>} file
   */
  function upload(name, file) {
    const work = async () => {
      headline.textContent = `Checking ${name}…`;
      try {
        accepted(await api.uploadInstance(await file, signal));
      } finally {
        headline.textContent = invitation;
        // Lets the same file be chosen again once it is corrected.
        input.value = "";
      }
    };
    return problems.attempt(element, work, `${name} was not accepted`);
  }

  /** @param {FileList | null | undefined} files */
  const take = (files) => files?.[0] && upload(files[0].name, files[0]);

  input.addEventListener("change", () => take(input.files));
  element.addEventListener("dragover", () => element.classList.add("over"));
  element.addEventListener("dragleave", () => element.classList.remove("over"));
  element.addEventListener("drop", (event) => {
    event.preventDefault();
    element.classList.remove("over");
    take(event.dataTransfer?.files);
  });
  return { element, problems: problems.element, upload };
}
