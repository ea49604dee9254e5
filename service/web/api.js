// The public API, and nothing else. The key lasts as long as the tab.

export class Problem extends Error {
  constructor(body) {
    super(body.detail);
    this.status = body.status;
    this.errors = body.errors ?? [];
    this.warnings = body.warnings ?? [];
  }
}

export const setKey = (key) => sessionStorage.setItem("openstope-key", key);
export const hasKey = () => sessionStorage.getItem("openstope-key") !== null;
export const unfinished = (item) => item.state === "queued" || item.state === "running";

async function send(method, path, body) {
  const headers = hasKey() ? { Authorization: `Bearer ${sessionStorage.getItem("openstope-key")}` } : {};
  if (body && !(body instanceof FormData)) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(body);
  }
  const response = await fetch(path, { method, headers, body }).catch(() => {
    throw new Problem({ status: 503, detail: "The service cannot be reached." });
  });
  if (response.ok) return response;
  throw new Problem(await response.json().catch(() => ({ status: response.status, detail: response.statusText })));
}

export const get = async (path) => (await send("GET", path)).json();
export const post = async (path, body) => (await send("POST", path, body)).json();
export const remove = (path) => send("DELETE", path);
export const file = async (path) => (await send("GET", path)).blob();

export const unlessGone = (asked) => asked.catch((error) => (error.status === 404 ? null : Promise.reject(error)));

export function upload(blob, name, options = "") {
  const form = new FormData();
  form.append("file", blob, name);
  form.append("options", options);
  return post("/v1/block-models", form);
}

export function uploadSolids(chosen) {
  const form = new FormData();
  form.append("file", chosen);
  return post("/v1/solids", form);
}

export const download = async (path, name) => save(await file(path), name);

export function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// Calls `look` until it returns false or the page is left. A service that is briefly away is waited for.
export async function poll(signal, pause, look) {
  for (let first = true; !signal.aborted; first = false) {
    try {
      if (!(await look())) return;
    } catch (error) {
      if (first || ![429, 502, 503, 504].includes(error.status)) throw error;
    }
    await new Promise((resume) => setTimeout(resume, pause));
  }
}
