// The scales change steadily in lightness, so they read the same with any colour vision.

import { brief, h } from "../dom.js";
import { roundLength } from "./shapes.js";

const VIRIDIS = [
  [68, 1, 84],
  [59, 82, 139],
  [33, 145, 140],
  [94, 201, 98],
  [253, 231, 37],
];
const ORE = [
  [253, 230, 140],
  [254, 196, 79],
  [240, 128, 28],
  [190, 66, 4],
  [102, 32, 6],
];
const MOST_CLASSES = 8;
export const WASTE = [200, 208, 214];
export const UNKNOWN = [232, 226, 238];
export const SELECTED = [255, 61, 148];
export const greyed = (colour) => blend([colour, WASTE], 0.8);
export const css = (colour, alpha = 1) => `rgb(${colour.join(" ")} / ${alpha})`;

function blend(stops, share) {
  const place = Math.min(Math.max(share, 0), 1) * (stops.length - 1);
  const first = Math.min(Math.floor(place), stops.length - 2);
  return stops[first].map((channel, n) => Math.round(channel + (stops[first + 1][n] - channel) * (place - first)));
}

export function swatch(colour, text, kind = "") {
  const patch = h(`i${kind}`);
  patch.style.color = colour;
  return h("li", patch, text);
}

export const legend = (title, entries) => h("div.legend", title && h("b", title), h("ul", entries));

export function stopeScale(title, values, shown = brief) {
  const known = Float64Array.from(values.filter((value) => value !== null)).sort();
  // Among many stopes, a few rich ones would leave all the rest one colour.
  const [low, high] = [known[0], known.at(-1 - Math.floor(known.length / 100))];
  const varies = high - low > 1e-9 * Math.abs(high);
  const colour = (value) => (value === null ? UNKNOWN : blend(VIRIDIS, varies ? (value - low) / (high - low) : 0.5));
  const ramp = () => {
    const bar = h("span");
    bar.style.background = varies ? `linear-gradient(to right, ${VIRIDIS.map((stop) => css(stop))})` : css(colour(low));
    return h(
      "div.legend",
      h("b", title),
      h("div.ramp", bar, h("span", shown(low)), varies && h("span", high < known.at(-1) && "≥ ", shown(high))),
    );
  };
  return { colour, legend: () => known.length > 0 && ramp() };
}

// Round numbers that divide a range.
function breaksIn(low, high) {
  if (!(high > low)) return [];
  const least = roundLength((high - low) / MOST_CLASSES);
  const step = (high - low) / least < MOST_CLASSES ? least : roundLength(2.5 * least);
  const first = Math.floor(low / step + 1e-9) + 1;
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, n) =>
    Number(((first + n) * step).toPrecision(12)),
  );
}

// Colours in classes, as a grade plot has them. With `waste`, the name of a grey class for zero and below.
export function classScale(title, [low, high], waste = null) {
  const breaks = breaksIn(waste ? 0 : low, high);
  const ramp = [...breaks, null].map((_, n) => blend(ORE, breaks.length ? n / breaks.length : 0.5));
  const colours = [...ramp, WASTE, UNKNOWN];
  const shown = (number) =>
    Math.abs(number) < 1e5 || high - low > 0.1 * Math.abs(high) ? brief(number) : number.toLocaleString("en");

  function classOf(value) {
    if (value === null) return ramp.length + 1;
    if (waste && value <= 0) return ramp.length;
    let found = 0;
    while (value >= breaks[found]) found++;
    return found;
  }

  function nameOf(n) {
    if (!breaks.length) return waste ? "Above 0" : `About ${shown(low)}`;
    if (n === breaks.length) return `${shown(breaks[n - 1])} and above`;
    return n || waste ? `${shown(breaks[n - 1] ?? 0)} to ${shown(breaks[n])}` : `Below ${shown(breaks[0])}`;
  }

  const entries = (hasWaste, hasUnknown) => [
    ramp.map((colour, n) => swatch(css(colour), nameOf(n))).reverse(),
    waste && hasWaste && swatch(css(WASTE), waste),
    hasUnknown && swatch(css(UNKNOWN), "No estimate"),
  ];
  return {
    colours,
    classOf,
    colour: (value) => colours[classOf(value)],
    legend: (hasWaste, hasUnknown) => legend(title, entries(hasWaste, hasUnknown)),
  };
}
