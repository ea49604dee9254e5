// Chooses the page from the address.

import { hasKey, poll, setKey } from "./api.js";
import { card, fill, h } from "./dom.js";
import { watchService } from "./outage.js";
import { formPage } from "./pages/form.js";
import { jobPage } from "./pages/job.js";
import { listPage } from "./pages/list.js";
import { studyPage } from "./pages/study.js";

const PAGES = { "": listPage, new: formPage, jobs: jobPage, studies: studyPage };
const main = document.querySelector("main");
let visit = new AbortController();

function askForKey() {
  const key = h("input", { type: "password", required: true, pattern: "\\s*[!-~]+\\s*", autocomplete: "off" });
  const onsubmit = (event) => {
    event.preventDefault();
    setKey(key.value.trim());
    show();
  };
  const refused = hasKey() && h("p.error", "That key is unknown or revoked.");
  fill(main, h("form.card.narrow", { onsubmit }, h("h1", "This service needs a key"), h("label.field", "API key", key), refused, h("div", h("button.primary", "Continue"))));
  key.focus();
}

async function show() {
  visit.abort();
  const { signal } = (visit = new AbortController());
  const [, name = "", id = ""] = location.hash.split("/");
  const page = h("div.stack");
  fill(main, page);
  try {
    const open = Object.hasOwn(PAGES, name) ? PAGES[name] : listPage;
    // A page that is opened while the service is away is opened again.
    await poll(signal, 1000, () => open(page, signal, encodeURIComponent(id)).then(() => false));
  } catch (error) {
    if (signal.aborted) return;
    if (error.status === 401) return askForKey();
    fill(main, card("This page cannot be shown", h("p.error", error.message), h("a", { href: "#/" }, "Back to the jobs")));
    if (!error.status) throw error;
  }
}

addEventListener("hashchange", show);
show();
watchService();
