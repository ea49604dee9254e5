// Chooses the page from the address.

import { poll } from "./api.js";
import { card, fill, h } from "./dom.js";
import { watchService } from "./outage.js";
import { formPage } from "./pages/form.js";
import { jobPage } from "./pages/job.js";
import { askForKey, showKeyButtons } from "./pages/key.js";
import { listPage } from "./pages/list.js";
import { schedulePage } from "./pages/schedule.js";
import { studyPage } from "./pages/study.js";

const PAGES = { "": listPage, new: formPage, jobs: jobPage, studies: studyPage, schedules: schedulePage };
const main = document.querySelector("main");
let visit = new AbortController();

function changeKey() {
  visit.abort();
  askForKey(main, show, true);
}

async function show() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const [, name = "", id = ""] = location.hash.split("/");
  const page = h("div.stack");
  fill(main, page);
  showKeyButtons(changeKey, show);
  try {
    const open = Object.hasOwn(PAGES, name) ? PAGES[name] : listPage;
    // A page that is opened while the service is away is opened again.
    await poll(signal, 1000, () => open(page, signal, encodeURIComponent(id)).then(() => false));
  } catch (error) {
    if (signal.aborted) return;
    if (error.status === 401) return askForKey(main, show);
    fill(
      main,
      card("This page cannot be shown", h("p.error", error.message), h("a", { href: "#/" }, "Back to the jobs")),
    );
    if (!error.status) throw error;
  }
}

addEventListener("hashchange", show);
show();
watchService();
