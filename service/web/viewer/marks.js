// What is written over a picture: labels, the scale bar and the north arrow.

import { amount } from "../dom.js";
import { roundLength } from "./shapes.js";

export function freshPen(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  // This asks for drawing on the CPU. Where there is no GPU, its emulation is several times slower.
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  pen.scale(devicePixelRatio, devicePixelRatio);
  return Object.assign(pen, {
    font: "12px system-ui, sans-serif",
    textAlign: "center",
    textBaseline: "middle",
    fillStyle: "#17323f",
    strokeStyle: "#17323f",
  });
}

// On a halo, so that it can be read over the stopes.
export function label(pen, text, x, y) {
  pen.save();
  Object.assign(pen, { strokeStyle: "#eef2f4", lineWidth: 4, lineJoin: "round" }).strokeText(text, x, y);
  pen.restore();
  pen.fillText(text, x, y);
}

export function trace(pen, points) {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
}

export function scaleBar(pen, x, y, pixelsPerLength, unit) {
  const length = roundLength(110 / pixelsPerLength);
  const end = x + length * pixelsPerLength;
  trace(pen, [
    [x, y - 5],
    [x, y],
    [end, y],
    [end, y - 5],
  ]);
  pen.stroke();
  pen.fillText(unit ? `${amount(length)} ${unit}` : amount(length), (x + end) / 2, y - 9);
}

export function northArrow(pen, x, y, [right, down]) {
  const size = Math.hypot(right, down) || 1;
  const at = (along, across) => [
    x + (along * right - across * down) / size,
    y + (along * down + across * right) / size,
  ];
  trace(pen, [at(15, 0), at(-11, 7), at(-6, 0), at(-11, -7)]);
  pen.fill();
  pen.fillText("N", ...at(24, 0));
}
