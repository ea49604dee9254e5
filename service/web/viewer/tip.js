// The figures of whatever is pointed at, beside the pointer.

import { fill, h } from "../dom.js";

const OFFSET = 16;

export class Tip {
  element = h("div.tip", { role: "tooltip", hidden: true });

  // Each account has a `title`, and `rows` of a name and a figure.
  show({ offsetX, offsetY }, ...accounts) {
    const { element } = this;
    const shown = accounts.filter(Boolean);
    fill(
      element,
      shown.map(({ title, rows }) =>
        h(
          "div",
          h("b", title),
          h(
            "dl",
            rows.map(([name, figure]) => [h("dt", name), h("dd", figure)]),
          ),
        ),
      ),
    );
    element.hidden = !shown.length;
    const beside = (pointer, size, room) =>
      Math.max(0, pointer + OFFSET + size > room ? pointer - OFFSET - size : pointer + OFFSET);
    element.style.left = `${beside(offsetX, element.offsetWidth, element.parentNode.clientWidth)}px`;
    element.style.top = `${beside(offsetY, element.offsetHeight, element.parentNode.clientHeight)}px`;
  }

  hide() {
    this.element.hidden = true;
  }
}
