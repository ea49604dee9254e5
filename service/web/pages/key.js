// Asks for the API key, and lets it be changed or forgotten.

import { forgetKey, hasKey, setKey } from "../api.js";
import { fill, h } from "../dom.js";
import { forgetForms } from "../form/kept.js";

// `resume` shows the page that was asked for. `isChange` is for a key that the service has not refused.
export function askForKey(main, resume, isChange = false) {
  const key = h("input", { type: "password", required: true, pattern: "\\s*[!-~]+\\s*", autocomplete: "off" });
  const onsubmit = (event) => {
    event.preventDefault();
    setKey(key.value.trim());
    resume();
  };
  const title = h("h1", isChange ? "Change the key" : "This service needs a key");
  const refused = hasKey() && !isChange && h("p.error", "That key is unknown or revoked.");
  const cancel = isChange && h("button", { type: "button", onclick: resume }, "Keep the present key");
  const buttons = h("div.row", h("button.primary", "Continue"), cancel);
  fill(main, h("form.card.narrow", { onsubmit }, title, h("label.field", "API key", key), refused, buttons));
  key.focus();
}

// The header's buttons, which are there only while the tab holds a key.
export function showKeyButtons(change, resume) {
  function signOut() {
    forgetKey();
    forgetForms();
    resume();
  }
  const buttons = [h("button", { onclick: change }, "Change key"), h("button", { onclick: signOut }, "Sign out")];
  fill(document.querySelector("nav .key"), hasKey() && buttons);
}
