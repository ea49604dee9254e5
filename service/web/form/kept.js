// Keeps a form that has not been run, so that it outlasts a reload or a visit to another page.

import { hasKey } from "../api.js";

const PREFIX = "openstope-form:";

// Each tab has its own. Behind a key, prices must not outlast the tab, since the key does not.
const stores = () => (hasKey() ? [sessionStorage] : [sessionStorage, localStorage]);

export function keptForm(name) {
  const texts = stores().map((store) => store.getItem(PREFIX + name));
  return JSON.parse(texts.find(Boolean) ?? "null");
}

export function keepForm(name, state) {
  const text = JSON.stringify(state, function (key, value) {
    return key === "secret" && this === state.draft.given.webhook ? undefined : value;
  });
  for (const store of stores()) store.setItem(PREFIX + name, text);
}

export function forgetForm(name) {
  for (const store of stores()) store.removeItem(PREFIX + name);
}

export function forgetForms() {
  for (const store of [sessionStorage, localStorage]) {
    for (const key of Object.keys(store)) if (key.startsWith(PREFIX)) store.removeItem(key);
  }
}
