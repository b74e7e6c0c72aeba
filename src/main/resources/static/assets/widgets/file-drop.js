import * as api from "../core/api.js";
import { h, svg } from "../core/dom.js";
import { problemSlot } from "./problems.js";

/**
 * Takes files, dropped or chosen.
 * @param {string} invitation
 * @param {boolean} multiple
 * @param {(files: File[]) => void} taken
 */
export function dropZone(invitation, multiple, taken) {
  const input = h("input", { type: "file", class: "unseen", multiple, accept: ".xlsx,.xls,.ods,.csv,.tsv,.txt,.json" });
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
    h("span", { class: "muted" }, multiple ? "One file, or separate exports together" : "A workbook, CSV or JSON"),
    h("span", { class: "button" }, multiple ? "Choose files" : "Choose a file"),
  );

  /** @param {FileList | null | undefined} list */
  function take(list) {
    const files = [...(list ?? [])];
    // Lets the same file be chosen again once it is corrected.
    input.value = "";
    if (files.length > 0) taken(files);
  }

  input.addEventListener("change", () => take(input.files));
  element.addEventListener("dragover", () => element.classList.add("over"));
  element.addEventListener("dragleave", () => element.classList.remove("over"));
  element.addEventListener("drop", (event) => {
    event.preventDefault();
    element.classList.remove("over");
    take(event.dataTransfer?.files);
  });
  return { element, headline };
}

/**
 * Takes an instance file and uploads it.
 * @param {string} invitation
 * @param {AbortSignal} signal
 * @param {(summary: InstanceSummary) => void} accepted
 * @param {(files: File[]) => void} [imported] takes several files, or one that is no whole instance
 */
export function fileDrop(invitation, signal, accepted, imported) {
  const problems = problemSlot();
  const { element, headline } = dropZone(invitation, imported !== undefined, async (files) => {
    if (imported && files.length > 1) return imported(files);
    await upload(files[0].name, files[0]);
    if (imported && problems.element.hasChildNodes() && !/\.json$/i.test(files[0].name)) {
      const offer = problems.button("Import it, and assume what it lacks", async () => imported(files));
      problems.element.append(h("div", { class: "actions padded" }, offer));
    }
  });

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
      }
    };
    return problems.attempt(element, work, `${name} was not accepted`);
  }

  return { element, problems: problems.element, upload };
}
