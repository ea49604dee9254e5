// Builds elements. Text only ever goes in as text, so markup in a name stays plain.

export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(children[0]?.constructor === Object ? children.shift() : {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

const scrollersIn = (element) => [...element.querySelectorAll(".scroll, .short")];
export const scrollsOf = (element) => scrollersIn(element).map((box) => [box.scrollLeft, box.scrollTop]);

export function scrollAll(element, scrolls) {
  for (const [n, box] of scrollersIn(element).entries()) box.scrollTo(...(scrolls[n] ?? [0, 0]));
}

// What stays the same about a link, a button or a table when it is rebuilt.
const identity = (part) => part.getAttribute("href") ?? (part.matches("button") ? part.textContent : part.className);

// Rebuilds what is inside an element, and leaves its tables scrolled and the keyboard's focus where they were.
export function keepingPlace(element, rebuild) {
  const focused = document.activeElement;
  const parts = () => [...element.querySelectorAll("a, button, .scroll")];
  const alike = () => parts().filter((part) => identity(part) === identity(focused));
  const [scrolls, place] = [scrollsOf(element), alike().indexOf(focused)];
  rebuild();
  scrollAll(element, scrolls);
  alike()[place]?.focus({ preventScroll: true });
}

// Refills only on a change, so that polling does not disturb the reader.
export function refill(element, state, build) {
  const key = JSON.stringify(state);
  if (element.shown !== key) keepingPlace(element, () => fill(element, build()));
  element.shown = key;
}

export function amount(number) {
  if (number === null || number === undefined) return "–";
  return (number + 0).toLocaleString(
    "en",
    Math.abs(number) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 },
  );
}

export const brief = (number) =>
  number.toLocaleString("en", {
    notation: Math.abs(number) < 1e5 ? "standard" : "compact",
    maximumSignificantDigits: 4,
  });
export const grade = (number) => (number === null ? "–" : number >= 0.1 ? number.toFixed(2) : amount(number));
export const percent = (share, places = 0) =>
  share === null || share === undefined ? "–" : `${(100 * share).toFixed(places)}%`;
export const badge = (state) => h(`span.state.${state}`, state);
export const card = (title, ...children) => h("section.card", title && h("h2", title), children);
export const options = (pairs) => pairs.map(([value, label]) => h("option", { value }, label));
export const figures = (pairs) =>
  h(
    "dl.figures",
    pairs.map(([name, value]) => h("div", h("dt", name), h("dd", value))),
  );
export const warningList = (warnings) =>
  h(
    "ul.warnings",
    warnings.map((warning) => h("li", warning.detail.replaceAll("`", ""))),
  );

export function table(headings, rows) {
  const head = h(
    "thead",
    h(
      "tr",
      headings.map((heading) => h("th", { scope: "col" }, heading)),
    ),
  );
  return h(
    "div.scroll",
    { tabindex: 0 },
    h(
      "table",
      head,
      h(
        "tbody",
        rows.map((row) =>
          h(
            "tr",
            row.map((cell) => h("td", cell)),
          ),
        ),
      ),
    ),
  );
}

// For work that throws something away. `question` says what.
export const askingFirst = (question, work) => async () => confirm(question) && work();

// A button that waits for its work, and shows a failure beside itself.
export function action(label, work, kind = "") {
  const error = h("span.error", { role: "alert" });
  const button = h(`button${kind}`, { type: "button" }, label);
  button.addEventListener("click", async () => {
    button.disabled = true;
    await work().then(
      () => fill(error),
      (problem) => fill(error, problem.message),
    );
    button.disabled = false;
  });
  return [button, error];
}
