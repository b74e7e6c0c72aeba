// The API key lasts as long as the browser's tab.

import { h } from "./dom.js";

const STORED = "train-design.key";

/** @type {Promise<boolean> | undefined} */
let asking;

export function storedKey() {
  return sessionStorage.getItem(STORED);
}

/** A button that is there while a key is held. */
export const forgetKeyButton = h(
  "button",
  {
    type: "button",
    hidden: storedKey() === null,
    click: () => {
      store(null);
      location.reload();
    },
  },
  "Forget key",
);

/** Resolves to whether a key was given. Requests refused together share one question. */
export function askForKey() {
  asking ??= ask().finally(() => {
    asking = undefined;
  });
  return asking;
}

/** @param {string | null} key */
function store(key) {
  if (key === null) sessionStorage.removeItem(STORED);
  else sessionStorage.setItem(STORED, key);
  forgetKeyButton.hidden = key === null;
}

/** @returns {Promise<boolean>} */
function ask() {
  const refused = storedKey() !== null;
  const input = h("input", {
    type: "password",
    name: "key",
    required: true,
    autocomplete: "current-password",
    pattern: "\\s*[!-~]+\\s*",
    title: "A key has no blanks or accented letters.",
  });
  const dialog = h("dialog", { "aria-labelledby": "key-title" });
  dialog.append(
    h(
      "form",
      { method: "dialog", class: "stack" },
      h("h2", { id: "key-title" }, "This service needs an API key"),
      refused
        ? h("p", { class: "bad", role: "alert" }, "That key is not known. Check it and try again.")
        : h("p", { class: "muted" }, "Whoever runs the service can give you one. It is kept until you close this tab."),
      h("label", { class: "field" }, h("span", {}, "API key"), input),
      h(
        "div",
        { class: "actions end" },
        h("button", { type: "button", class: "button", click: () => dialog.close() }, "Cancel"),
        h("button", { class: "button primary", value: "given" }, "Continue"),
      ),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      const given = dialog.returnValue === "given";
      store(given ? input.value.trim() : null);
      dialog.remove();
      resolve(given);
    }),
  );
}
