// Both scales change steadily in lightness, so they read the same with any colour vision.

import { brief, h } from "./dom.js";

const VIRIDIS = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];
const ORE = [[238, 205, 150], [214, 140, 58], [128, 62, 10]];
export const SELECTED = [255, 61, 148];
export const css = (colour, alpha = 1) => `rgb(${colour.join(" ")} / ${alpha})`;

function scale(stops, title, low, high) {
  const at = (share) => {
    const place = Math.min(Math.max(share, 0), 1) * (stops.length - 1);
    const first = Math.min(Math.floor(place), stops.length - 2);
    return stops[first].map((channel, n) => Math.round(channel + (stops[first + 1][n] - channel) * (place - first)));
  };
  const legend = () => {
    const bar = h("canvas", { width: 64, height: 1 });
    const pen = bar.getContext("2d");
    for (let x = 0; x < 64; x++) {
      pen.fillStyle = css(at(x / 63));
      pen.fillRect(x, 0, 1, 1);
    }
    return h("div.legend", h("b", title), brief(low), bar, brief(high));
  };
  return { colour: (value) => at(high > low ? (value - low) / (high - low) : 0.5), legend };
}

export function stopeScale(title, values) {
  return scale(VIRIDIS, title, values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b)));
}

// A few very rich blocks would wash the rest out, so the scale ends at the 98th percentile.
export const oreScale = (values) => scale(ORE, "Ore block", 0, Float64Array.from(values).sort()[Math.floor(values.length * 0.98)] ?? 0);
