// The form on a job's page that asks for its schedule.

import { post } from "../api.js";
import { card, fill, h, options } from "../dom.js";
import { readNumber, SHARE, Unreadable } from "../form/numbers.js";

const PERIODS = { 365: "day", 52: "week", 12: "month" };
const VERTICAL = { bottom_up: "Bottom up", top_down: "Top down" };
const REACH = "Stopes with a pillar between them wait for each other only if they count as neighbours.";
const ALONG = { retreat: "Retreat to the entry", advance: "Advance from the entry" };

// Each is [pointer, label, unit, a first value or the choices]. In a unit, "period" becomes the one that is chosen.
function fieldsOf(result) {
  const length = result.units?.length ?? "length";
  const withAccess = (...fields) => (result.access ? fields : []);
  return [
    ["/periods_per_year", "Period", "", PERIODS],
    ["/periods", "Horizon", "periods", "520"],
    ["/discount_rate", "Discount rate for a year", SHARE, "8%"],
    ["/job/rates/stope", "Rate of one stope", "t per period"],
    ["/capacity/tonnes", "Capacity of the mine", "t per period"],
    ["/job/rates/fill", "Fill rate of one stope", `${length}³ per period`],
    ["/capacity/fill", "Capacity of the fill plant", `${length}³ per period`],
    ["/job/cure_periods", "Curing of fill", "periods"],
    ...withAccess(
      ["/job/rates/decline", "Decline rate, vertical", `${length} per period`],
      ["/job/rates/drive", "Drive rate", `${length} per period`],
      ["/job/level_periods", "Opening a level", "periods", "1"],
      ["/capacity/headings", "Headings at once", ""],
    ),
    ...(result.design.access?.crosscut_cost ? [["/job/rates/crosscut", "Crosscut rate", `${length} per period`]] : []),
    ["/job/sequence/vertical", "Between levels", "", VERTICAL],
    ["/job/sequence/along", "Along strike", "", ALONG],
    ["/job/reach", "Stopes are neighbours within", length, "0"],
    ["/solver/time_limit", "Time limit", "s", "60"],
  ];
}

function controlOf([pointer, label, unit, first = ""]) {
  const input =
    typeof first === "string"
      ? h("input", { name: pointer, value: first, inputmode: "decimal" })
      : h("select", { name: pointer }, options(Object.entries(first)));
  const [caption, error] = [h("span"), h("span.error", { role: "alert" })];
  const shown = unit === SHARE ? "" : unit;
  const relabel = (period) => fill(caption, shown ? `${label}, ${shown.replace("period", period)}` : label);
  const read = () => (pointer.includes("/sequence/") ? input.value : readNumber(input.value, unit));
  return { pointer, input, error, relabel, read, element: h("label.field", caption, input, error) };
}

function put(request, pointer, value) {
  const steps = pointer.split("/").slice(1);
  const name = steps.pop();
  let part = request;
  for (const step of steps) part = part[step] ??= {};
  part[name] = value;
}

export function scheduleForm(job, result) {
  const controls = fieldsOf(result).map(controlOf);
  const [period] = controls;
  const relabel = () => {
    for (const control of controls) control.relabel(PERIODS[period.input.value]);
  };
  period.input.value = "52";
  period.input.addEventListener("change", relabel);
  relabel();
  const [button, failure] = [h("button.primary", "Schedule"), h("span.error", { role: "alert" })];

  function complain(control, words) {
    control?.input.setAttribute("aria-invalid", "true");
    (control?.error ?? failure).append(`${words.replaceAll("`", "")} `);
  }

  function requestOf() {
    const request = { name: `${job.name || job.id}: schedule`.slice(-500), job: { id: job.id, rates: {} } };
    let isReadable = true;
    for (const control of controls.filter(({ input }) => input.value.trim())) {
      try {
        put(request, control.pointer, control.read());
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        complain(control, error.message);
        isReadable = false;
      }
    }
    return isReadable && request;
  }

  async function submit(event) {
    event.preventDefault();
    for (const { input } of controls) input.removeAttribute("aria-invalid");
    for (const error of [failure, ...controls.map((control) => control.error)]) fill(error);
    const request = requestOf();
    if (!request) return;
    button.disabled = true;
    try {
      location.hash = `#/schedules/${(await post("/v1/schedules", request)).id}`;
    } catch (problem) {
      for (const { pointer, code, detail } of problem.errors?.length ? problem.errors : [{ detail: problem.message }]) {
        const control = controls.find((each) => each.pointer === pointer);
        complain(control, code === "required" ? "This is needed." : detail);
      }
    }
    button.disabled = false;
  }

  const fields = h(
    "div.fields",
    controls.map(({ element }) => element),
  );
  const hint = h(
    "p.soft",
    `A capacity that is left empty has no limit. With no fill rate, stopes are left open. ${REACH}`,
  );
  return card(
    "Schedule these stopes",
    h("form.stack", { onsubmit: submit }, fields, hint, h("div.row", button, failure)),
  );
}
