// The ore in plan and in section, with the estimated strike and dip drawn over it, so that they can be checked by eye.

import { h } from "../dom.js";
import { classScale } from "../viewer/colours.js";
import { roundLength } from "../viewer/shapes.js";

const SHARPNESS = 2;
const [MARGIN, FOOT] = [10, 18];
const INK = "#17323f";
const bearing = (degrees) => `${String(Math.round(degrees) % 360).padStart(3, "0")}°`;

function imageOf({ columns, grades }, scale) {
  const rows = grades.length / columns;
  const image = new ImageData(columns, rows);
  for (const [n, grade] of grades.entries()) {
    const pixel = (rows - 1 - Math.floor(n / columns)) * columns + (n % columns);
    if (grade !== null) image.data.set([...scale.colour(grade), 255], 4 * pixel);
  }
  const canvas = new OffscreenCanvas(columns, rows);
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas;
}

// In pixels of the view, from its top left.
function middleOf({ columns, grades }) {
  const filled = grades.flatMap((grade, n) => (grade === null ? [] : [n]));
  const mean = (place) => filled.reduce((sum, n) => sum + place(n), 0) / filled.length;
  return [mean((n) => n % columns) + 0.5, grades.length / columns - mean((n) => Math.floor(n / columns)) - 0.5];
}

function stroke(pen, points, dash = []) {
  pen.setLineDash(dash);
  pen.stroke(new Path2D(`M${points.join("L")}`));
}

// `slope` is the estimate's angle, clockwise from the picture's right.
function picture(title, view, [width, height], scale, slope, length) {
  const canvas = h("canvas", {
    width: width * SHARPNESS,
    height: height * SHARPNESS,
    role: "img",
    "aria-label": title,
  });
  const [pen, image] = [canvas.getContext("2d"), imageOf(view, scale)];
  const zoom = Math.min((width - 2 * MARGIN) / image.width, (height - 2 * MARGIN - FOOT) / image.height);
  const [left, top] = [(width - zoom * image.width) / 2, (height - FOOT - zoom * image.height) / 2];
  pen.scale(SHARPNESS, SHARPNESS);
  Object.assign(pen, {
    imageSmoothingEnabled: false,
    strokeStyle: INK,
    fillStyle: INK,
    lineWidth: 1.2,
    font: "11px system-ui",
  });
  pen.drawImage(image, left, top, zoom * image.width, zoom * image.height);
  if (slope !== null) {
    const [[x, y], reach, angle] = [middleOf(view), 0.45 * Math.min(width, height - FOOT), (slope * Math.PI) / 180];
    stroke(
      pen,
      [-reach, reach].map((far) => [left + zoom * x + far * Math.cos(angle), top + zoom * y + far * Math.sin(angle)]),
      [6, 4],
    );
  }
  const bar = roundLength((0.15 * width * view.pixel) / zoom);
  const end = MARGIN + (bar / view.pixel) * zoom;
  stroke(pen, [
    [MARGIN, height - 12],
    [MARGIN, height - 8],
    [end, height - 8],
    [end, height - 12],
  ]);
  pen.fillText(`${bar.toLocaleString("en")} ${length ?? ""}`, end + 5, height - 6);
  return h("figure", h("figcaption.soft", title), canvas);
}

function elevations({ corner, pixel, columns, grades }) {
  return `elevations ${[0, grades.length / columns].map((rows) => Math.round(corner[1] + rows * pixel).toLocaleString("en")).join(" to ")}`;
}

export function orePictures(
  { column, views: { plan, cross_section, long_section }, attitude: { strike, dip, dip_direction } },
  length,
) {
  const grades = Float64Array.from(
    [plan, cross_section, long_section].flatMap((view) => view.grades.filter((grade) => grade !== null)),
  ).sort();
  const scale = classScale(`Mean ${column}`, [grades[0], grades[Math.floor(0.98 * grades.length)]]);
  const dipsRight = Math.cos(((dip_direction - cross_section.bearing) * Math.PI) / 180) > 0;
  const [alongStrike, downDip] = strike === undefined ? [null, null] : [strike - 90, dipsRight ? dip : -dip];
  return h(
    "div.pictures",
    picture("Plan, north up", plan, [200, 200], scale, alongStrike, length),
    picture(`Section, looking ${bearing(long_section.bearing)}`, cross_section, [200, 200], scale, downDip, length),
    h("div", scale.legend(false, false), strike !== undefined && h("p.soft", "Dashed: the estimate")),
    picture(
      `Long section, ${bearing(long_section.bearing)} to the right, ${elevations(long_section)}`,
      long_section,
      [410, 140],
      scale,
      null,
      length,
    ),
  );
}
