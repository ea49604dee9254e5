// A line across the top of every page, for as long as the service or a part of it is down.

import { fill, h } from "./dom.js";
import { rooted } from "./root.js";

const PAUSE = 5000; // Milliseconds.
const DEADLINE = 10_000;
const SILENT = "The service is not answering. This page may be out of date, and keeps trying.";
const PARTS = {
  database: "The service's database is down. This page may be out of date, and keeps trying.",
  worker: "No worker is ready. Jobs are accepted, and wait until one is.",
  broker: "The service's queue is down. Jobs are accepted, and wait until it is back.",
};

const banner = h("p.outage", { role: "status" });
const told = new Map();

// Each `source` has one message at most, and null takes it back. The page's own trouble comes before the watch's.
export function tell(source, message) {
  if (message) told.set(source, message);
  else told.delete(source);
  const shown = [...told].find(([from]) => from !== watchService)?.[1] ?? told.get(watchService) ?? "";
  if (banner.textContent !== shown) fill(banner, shown);
}

async function trouble() {
  try {
    const response = await fetch(rooted("/readyz"), { signal: AbortSignal.timeout(DEADLINE) });
    // A proxy may keep this route to itself, which says nothing of the service.
    if (response.status < 500) return null;
    const { checks } = await response.json();
    return PARTS[Object.keys(PARTS).find((part) => checks?.[part] === "down")] ?? SILENT;
  } catch {
    return SILENT;
  }
}

// The form and a finished job ask for nothing, so would not notice by themselves.
export async function watchService() {
  document.querySelector("main").before(banner);
  for (;;) {
    await new Promise((resume) => setTimeout(resume, PAUSE));
    if (!document.hidden) tell(watchService, await trouble());
  }
}
