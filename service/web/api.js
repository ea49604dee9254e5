// The public API, and nothing else. The key lasts as long as the tab.

import { tell } from "./outage.js";
import { rooted } from "./root.js";

// Seconds to wait for an answer. Reading a large model takes minutes, and sending one takes as long as the line needs.
const DEADLINES = { glance: 20, order: 90, work: 900 };
const SLOWEST_UPLOAD = 20_000; // Bytes a second.
const AWAY = [429, 502, 503, 504];
const LONGEST_PAUSE = 5000; // Milliseconds between tries, while the service is away.

export class Problem extends Error {
  constructor(body) {
    super(body.detail);
    this.status = body.status;
    this.errors = body.errors ?? [];
    this.warnings = body.warnings ?? [];
  }
}

export const setKey = (key) => sessionStorage.setItem("openstope-key", key);
export const forgetKey = () => sessionStorage.removeItem("openstope-key");
export const hasKey = () => sessionStorage.getItem("openstope-key") !== null;
export const unfinished = (item) => item.state === "queued" || item.state === "running";

function deadlineFor(method, body) {
  if (body instanceof FormData) return DEADLINES.work + Math.round(body.get("file").size / SLOWEST_UPLOAD);
  return method === "GET" || body ? DEADLINES.work : DEADLINES.order;
}

// `read` takes the answer's body, within the same deadline.
async function send(method, path, body, read, seconds = deadlineFor(method, body)) {
  const headers = hasKey() ? { Authorization: `Bearer ${sessionStorage.getItem("openstope-key")}` } : {};
  if (body && !(body instanceof FormData)) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(body);
  }
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), 1000 * seconds);
  try {
    const response = await fetch(rooted(path), { method, headers, body, signal: deadline.signal });
    if (response.ok) return await read(response);
    const detail = `The service answered with status ${response.status}.`;
    throw new Problem({ detail, ...(await response.json().catch(() => null)), status: response.status });
  } catch (error) {
    if (error instanceof Problem) throw error;
    if (!deadline.signal.aborted) throw new Problem({ status: 503, detail: "The service cannot be reached." });
    const doubt = method === "GET" ? "" : " It may still do what was asked.";
    throw new Problem({ status: 504, detail: `The service did not answer within ${seconds} s.${doubt}` });
  } finally {
    clearTimeout(timer);
  }
}

const json = (response) => response.json();
export const get = (path) => send("GET", path, undefined, json);
// For what the service answers at once, and a page asks for again and again.
export const glance = (path) => send("GET", path, undefined, json, DEADLINES.glance);
export const post = (path, body) => send("POST", path, body, json);
export const remove = (path) => send("DELETE", path, undefined, () => null);
export const file = (path) => send("GET", path, undefined, (response) => response.blob());

export const unlessGone = (asked) => asked.catch((error) => (error.status === 404 ? null : Promise.reject(error)));

export function upload(blob, name, options = "") {
  const form = new FormData();
  form.append("file", blob, name);
  form.append("options", options);
  return post("/v1/block-models", form);
}

export function uploadSolids(chosen, kind) {
  const form = new FormData();
  form.append("file", chosen);
  form.append("options", JSON.stringify({ kind }));
  return post("/v1/solids", form);
}

export const download = async (path, name) => save(await file(path), name);

export function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// Calls `look` until it returns false or the page is left. A service that is away is told of, and waited for.
export async function poll(signal, pause, look) {
  const forget = () => tell(look, null);
  signal.addEventListener("abort", forget);
  try {
    for (let wait = pause; !signal.aborted; ) {
      try {
        if (!(await look())) return;
        forget();
        wait = pause;
      } catch (error) {
        if (!AWAY.includes(error.status)) throw error;
        if (!signal.aborted) tell(look, `${error.message} This page may be out of date, and keeps trying.`);
        wait = Math.min(2 * wait, LONGEST_PAUSE);
      }
      await new Promise((resume) => setTimeout(resume, wait));
    }
  } finally {
    forget();
  }
}
