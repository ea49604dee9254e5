// The 3D view as the viewer sees it. Its scene needs WebGL, which is slow to start, so it is made only when it is asked for.

import { fill, h } from "../dom.js";
import { unitValueName } from "../figures.js";
import { classScale } from "./colours.js";
import { endsOf } from "./drawn.js";
import { boundsOf, heldNear } from "./shapes.js";

export class ModelView {
  element = h("div", h("div.stage", h("p.soft", "Reading the ore")));

  constructor(picture, onPick, onChange, signal) {
    Object.assign(this, { picture, onPick, onChange, signal });
  }

  async reshape() {
    const { cells, solids, units } = this.picture;
    const [{ SceneView }, orebody] = await Promise.all([
      import("./scene.js"),
      cells?.orebody(solids).catch((error) => ({ problem: error.message })),
    ]);
    if (this.signal.aborted) return;
    this.problem = orebody?.problem;
    try {
      this.scene ??= new SceneView(this.picture, this.bounds(orebody?.points), this.onPick, this.signal);
    } catch {
      return fill(this.element, h("div.stage", h("p", "This browser has no WebGL, which the 3D view needs.")));
    }
    if (!this.scene.element.isConnected) fill(this.element, this.scene.element);
    this.scene.reshape();
    if (orebody?.points?.length) {
      const values = Float64Array.from(orebody.unit_value).sort();
      this.oreScale = classScale(
        `Ore. ${unitValueName(orebody.unit, units)}`,
        [0, values[Math.floor(0.98 * values.length)]],
        "Waste",
      );
      this.scene.showOre(orebody, this.oreScale);
    }
    this.onChange();
  }

  bounds(points) {
    const { frame, drawn, entry } = this.picture;
    const own = boundsOf([...frame, ...(points?.length ? endsOf(points) : [])]);
    return boundsOf([
      ...own,
      ...heldNear(own, [...drawn.flatMap(({ corners }) => endsOf(corners)), ...(entry ? [entry] : [])]),
    ]);
  }

  reveal() {}

  restyle() {
    this.scene?.restyle();
  }

  key() {
    const { scale, onlyLeft, hidden } = this.picture;
    return [
      !onlyLeft && scale.legend(),
      (onlyLeft || !hidden.has("Ore")) && this.oreScale?.legend(),
      this.problem && h("p.error", { role: "alert" }, `The ore cannot be shown. ${this.problem}`),
    ];
  }
}
