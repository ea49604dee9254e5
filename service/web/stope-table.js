// The stopes as a sortable table. Arrow keys move the selection.

import { fill, h } from "./dom.js";

const PAGE = 500;
const NAMES = new Intl.Collator("en", { numeric: true });
const compared = (one, other) => (typeof one === "string" ? NAMES.compare(one, other) : one - other);

export class StopeTable {
  constructor(onPick) {
    Object.assign(this, {
      onPick,
      element: h("div.scroll.stopes"),
      sorted: 0,
      ascending: true,
      selected: null,
      limit: PAGE,
    });
  }

  show(stopes, figures) {
    this.stopes = [...stopes];
    this.columns = [
      { name: "Stope", of: (stope) => stope.id, shown: String },
      { name: "Name", of: (stope) => stope.name, shown: String },
      ...figures,
    ];
    this.draw();
  }

  sortBy(column) {
    this.ascending = column === this.sorted ? !this.ascending : column <= 1;
    this.sorted = column;
    this.draw();
    this.element.querySelectorAll("th button")[column].focus();
  }

  draw() {
    const key = this.columns[this.sorted].of;
    this.stopes.sort((a, b) => compared(key(a), key(b)) * (this.ascending ? 1 : -1));
    const headings = this.columns.map(({ name }, n) =>
      h(
        "th",
        { scope: "col", "aria-sort": n === this.sorted && (this.ascending ? "ascending" : "descending") },
        h("button", { onclick: () => this.sortBy(n) }, name),
      ),
    );
    this.rows = new Map(this.stopes.slice(0, this.limit).map((stope, n) => [stope.id, this.row(stope, n)]));
    const more =
      this.stopes.length > this.limit && h("button", { onclick: () => this.extend(this.limit) }, "Show more");
    fill(
      this.element,
      h(
        "table",
        { role: "grid", "aria-label": "Stopes" },
        h("thead", h("tr", headings)),
        h("tbody", [...this.rows.values()]),
      ),
      more,
    );
    this.mark();
  }

  extend(past) {
    this.limit = past + PAGE;
    this.draw();
  }

  row(stope, place) {
    const onkeydown = (event) => {
      const next = this.stopes[place + { ArrowDown: 1, ArrowUp: -1, Enter: 0, " ": 0 }[event.key]];
      if (!next) return;
      event.preventDefault();
      this.onPick(next.id);
      this.rows.get(next.id).focus();
    };
    return h(
      "tr",
      { onclick: () => this.onPick(stope.id), onkeydown },
      this.columns.map(({ of, shown }) => h("td", shown(of(stope)))),
    );
  }

  mark() {
    const stop = this.rows.has(this.selected) ? this.selected : this.stopes[0]?.id;
    for (const [id, row] of this.rows)
      Object.assign(row, { ariaSelected: id === this.selected, tabIndex: id === stop ? 0 : -1 });
  }

  select(id) {
    this.selected = id;
    if (id !== null && !this.rows.has(id)) this.extend(this.stopes.findIndex((stope) => stope.id === id));
    this.mark();
    // Only the table scrolls: the picture that was just clicked must stay where it is.
    const row = this.rows.get(id);
    const { scrollTop, clientHeight } = this.element;
    if (row && (row.offsetTop < scrollTop + 34 || row.offsetTop > scrollTop + clientHeight - 34))
      this.element.scrollTop = row.offsetTop - clientHeight / 2;
  }
}
