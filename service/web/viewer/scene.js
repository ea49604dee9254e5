// The 3D view. All stopes are one mesh and all ore one cloud of points, and it draws only when something changes.

import { amount, h } from "../dom.js";
import * as three from "../vendor/libraries.js";
import { drawWays } from "./access.js";
import { SELECTED, WASTE } from "./colours.js";
import { DRAWN } from "./drawn.js";
import { freshPen, label, northArrow, scaleBar } from "./marks.js";
import { axisOf, boxOf, EDGES, FACES, toLocal } from "./shapes.js";
import { Tip } from "./tip.js";

function geometryOf(positions) {
  return new three.BufferGeometry().setAttribute(
    "position",
    new three.BufferAttribute(Float32Array.from(positions), 3),
  );
}

function paint(geometry, colourAt) {
  const colours = new Float32Array(3 * geometry.attributes.position.count);
  for (let n = 0; n < colours.length / 3; n++)
    colours.set(
      colourAt(n).map((channel) => (channel / 255) ** 2.2),
      3 * n,
    );
  geometry.setAttribute("color", new three.BufferAttribute(colours, 3));
}

const outline = (pieces, color, opacity) =>
  new three.LineSegments(
    geometryOf(pieces.flatMap((corners) => EDGES.flat().flatMap((corner) => corners[corner]))),
    new three.LineBasicMaterial({ color, opacity, transparent: true }),
  );

export class SceneView {
  constructor(picture, bounds, onPick, signal) {
    this.picture = picture;
    this.tip = new Tip();
    this.renderer = new three.WebGLRenderer({ antialias: true, alpha: true, preserveDrawingBuffer: true });
    this.marks = h("canvas.marks");
    const canvas = this.renderer.domElement;
    Object.assign(canvas, {
      tabIndex: 0,
      role: "img",
      ariaLabel: "3D view. Drag to turn. Arrow keys pan, and turn with Shift.",
    });
    this.element = h("div.stage", canvas, this.marks, this.tip.element);
    this.scene = new three.Scene();
    this.camera = new three.OrthographicCamera();
    this.camera.up.set(0, 0, 1);
    const lamp = new three.DirectionalLight(0xffffff, 2);
    lamp.position.set(0.55, -0.25, 1);
    this.scene.add(lamp, new three.AmbientLight(0xffffff, 1.35));
    this.controls = new three.OrbitControls(this.camera, canvas);
    this.controls.listenToKeyEvents(canvas);
    this.controls.addEventListener("change", () => this.redraw());
    this.parts = {};

    this.bounds = bounds;
    const [low, high] = bounds;
    this.frame = boxOf(low, high);
    this.reach = Math.hypot(...high.map((end, axis) => end - low[axis]));
    this.controls.target.fromArray(low.map((start, axis) => (start + high[axis]) / 2));
    this.camera.position.set(1, -0.75, 0.55).multiplyScalar(this.reach).add(this.controls.target);
    this.controls.update();
    this.camera.updateMatrixWorld();
    const seen = this.frame.map((corner) => new three.Vector3(...corner).applyMatrix4(this.camera.matrixWorldInverse));
    this.span = ["x", "y"].map((side) => Math.max(...seen.map((corner) => corner[side])));
    this.place("frame", outline([this.frame], 0x566872, 0.35));
    picture.drawn.forEach(({ layer, corners }, n) => {
      const material = new three.MeshLambertMaterial({
        color: DRAWN[layer],
        flatShading: true,
        transparent: true,
        opacity: 0.45,
        depthWrite: false,
      });
      this.place(`drawn ${n}`, new three.Mesh(geometryOf(corners), material));
    });

    let pressed;
    canvas.addEventListener("pointerdown", (event) => (pressed = event));
    canvas.addEventListener(
      "click",
      (event) => Math.hypot(event.x - pressed.x, event.y - pressed.y) < 5 && onPick(this.pick(event)?.id ?? null),
    );
    canvas.addEventListener("pointermove", (event) => {
      const solid = !event.buttons && this.pick(event);
      this.tip.show(event, solid && picture.describe(solid));
    });
    canvas.addEventListener("pointerleave", () => this.tip.hide());
    new ResizeObserver(() => this.redraw()).observe(this.element);
    signal.addEventListener("abort", () => this.renderer.dispose());
  }

  place(name, part) {
    this.parts[name]?.removeFromParent().geometry.dispose();
    this.parts[name] = part;
    this.scene.add(part);
  }

  showOre({ points, unit_value }, scale) {
    const material = new three.PointsMaterial({
      vertexColors: true,
      size: 2,
      sizeAttenuation: false,
      transparent: true,
      opacity: 0.7,
      depthWrite: false,
    });
    this.place("ore", new three.Points(geometryOf(points), material));
    paint(this.parts.ore.geometry, (n) => scale.colour(unit_value[n]));
    this.restyle();
  }

  reshape() {
    const pieces = this.picture.solids.flatMap((solid) => solid.pieces.map((corners) => ({ solid, corners })));
    this.owners = pieces.map((piece) => piece.solid);
    const triangles = FACES.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);
    const geometry = geometryOf(pieces.flatMap(({ corners }) => triangles.flatMap((corner) => corners[corner])));
    geometry.computeVertexNormals();
    const material = new three.MeshLambertMaterial({
      vertexColors: true,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
    });
    this.place("solids", new three.Mesh(geometry, material));
    // The seams between the boxes of one stope mean nothing, so only whole stopes get edges.
    this.place(
      "edges",
      outline(
        this.picture.solids.filter((solid) => solid.pieces.length === 1).map((solid) => solid.pieces[0]),
        0x17323f,
        0.5,
      ),
    );
  }

  restyle() {
    paint(this.parts.solids.geometry, (vertex) => {
      const solid = this.owners[Math.floor(vertex / 36)];
      return solid.id === this.picture.selected ? SELECTED : this.picture.onlyLeft ? WASTE : solid.colour;
    });
    for (const [n, { layer }] of this.picture.drawn.entries()) {
      this.parts[`drawn ${n}`].visible = !this.picture.hidden.has(layer);
    }
    if (this.parts.ore) this.parts.ore.visible = this.picture.onlyLeft || !this.picture.hidden.has("Ore");
    this.redraw();
  }

  pick(event) {
    const ray = new three.Raycaster();
    const { clientWidth, clientHeight } = this.element;
    ray.setFromCamera(
      new three.Vector2((2 * event.offsetX) / clientWidth - 1, 1 - (2 * event.offsetY) / clientHeight),
      this.camera,
    );
    const [hit] = ray.intersectObject(this.parts.solids);
    return hit ? this.owners[Math.floor(hit.faceIndex / 12)] : null;
  }

  redraw() {
    this.due ||= requestAnimationFrame(() => {
      this.due = 0;
      const { clientWidth: width, clientHeight: height } = this.element;
      if (!width) return;
      const half = Math.max(
        this.span[1] / (1 - 70 / height),
        (this.span[0] * height) / Math.max(width - 190, 0.8 * width),
      );
      Object.assign(this.camera, {
        left: (-half * width) / height,
        right: (half * width) / height,
        top: half,
        bottom: -half,
        near: 0,
        far: 4 * this.reach,
      });
      this.camera.updateProjectionMatrix();
      this.renderer.setPixelRatio(devicePixelRatio);
      this.renderer.setSize(width, height, false);
      const pixelsPerLength = (height * this.camera.zoom) / (2 * half);
      if (this.parts.ore) this.parts.ore.material.size = Math.min(2 * Math.sqrt(this.camera.zoom), 8);
      this.renderer.render(this.scene, this.camera);
      this.annotate(width, height, pixelsPerLength);
      this.element.dataset.drawn = this.picture.solids.length;
    });
  }

  annotate(width, height, pixelsPerLength) {
    const pen = freshPen(this.marks);
    const [{ grid }, [low, high]] = [this.picture, this.bounds];
    const onScreen = (point) => {
      const { x, y } = new three.Vector3(...point).project(this.camera);
      return [((x + 1) * width) / 2, ((1 - y) * height) / 2];
    };
    drawWays(pen, this.picture.ways, this.picture.hidden, onScreen);
    const middle = onScreen(low.map((start, axis) => (start + high[axis]) / 2));
    for (let axis = 0; axis < 3; axis++) {
      // Each axis is named along the frame's lowest edge on screen, or for z its leftmost.
      const edges = EDGES.map((edge) => edge.map((corner) => this.frame[corner])).filter(
        ([a, b]) => a[axis] !== b[axis],
      );
      const [x, y] = edges
        .map(([a, b]) => onScreen(a.map((place, n) => (place + b[n]) / 2)))
        .sort((a, b) => (axis === 2 ? a[0] - b[0] : b[1] - a[1]))[0];
      const { name, start } = axisOf(grid, axis);
      const across = Math.min(Math.max(x + (x < middle[0] ? -52 : 52), 50), width - 76);
      const down = Math.min(y + (axis === 2 ? -8 : 14), height - 50);
      label(pen, name, across, down);
      label(pen, `${amount(start + low[axis])} to ${amount(start + high[axis])}`, across, down + 14);
    }
    const [from, to] = [[0, 0, 0], toLocal({ ...grid, origin: [0, 0, 0] }, [0, this.reach, 0])].map(onScreen);
    northArrow(pen, width - 38, 38, [to[0] - from[0], to[1] - from[1]]);
    scaleBar(pen, 16, height - 12, pixelsPerLength, this.picture.units.length);
  }
}
