// Line charts. Series differ in dash as well as in colour.

import { amount, brief, h } from "./dom.js";
import { Chart, Legend, LinearScale, LineController, LineElement, PointElement, Tooltip } from "./vendor/libraries.js";

Chart.register(Legend, LinearScale, LineController, LineElement, PointElement, Tooltip);
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#17323f", "#e69f00", "#56b4e9"];
const DASHES = [[], [6, 4], [2, 3], [10, 3, 2, 3]];

export const axis = (text) => ({ type: "linear", title: { display: true, text }, ticks: { callback: brief } });

// A legend's box would be stroked there and back, which fills the gaps of a dashed line.
export const LINE_KEY = {
  usePointStyle: true,
  pointStyleWidth: 28,
  generateLabels: (chart) =>
    Chart.defaults.plugins.legend.labels.generateLabels(chart).map((item) => {
      const { borderDash = [], borderWidth } = chart.data.datasets[item.datasetIndex];
      return { ...item, pointStyle: "line", lineDash: borderDash, lineWidth: borderWidth };
    }),
};

// For values that are not numbers. A point's x is its place among the `names`.
function namedAxis(text, names) {
  const afterBuildTicks = (scale) => (scale.ticks = names.map((_, value) => ({ value })));
  const ticks = { callback: (place) => names[place] };
  return { ...axis(text), min: -0.25, max: names.length - 0.75, afterBuildTicks, ticks };
}

// `style` is that of every line. A chart that is not `keyed` has no legend.
export function lineChart(across, up, signal, style = {}, { names, keyed = true } = {}) {
  const canvas = h("canvas", { role: "img", "aria-label": `${up} against ${across}` });
  const element = h("div.chart", canvas);
  const label = (point) => `${point.dataset.label}: ${amount(point.parsed.y)}`;
  const title = ([point]) => `${across}: ${names?.[point.parsed.x] ?? amount(point.parsed.x)}`;
  const interaction = { mode: "nearest", intersect: false };
  const scales = { x: names ? namedAxis(across, names) : axis(across), y: axis(up) };
  const plugins = { tooltip: { callbacks: { label, title } }, legend: { display: keyed, labels: LINE_KEY } };
  const options = { animation: false, maintainAspectRatio: false, interaction, scales, plugins };
  const chart = new Chart(canvas, { type: "line", options });
  signal.addEventListener("abort", () => chart.destroy());

  // `series` is a list of [name, points].
  function show(series, top) {
    if (signal.aborted) return;
    chart.data.datasets = series.map(([label, data], n) => {
      const [colour, borderDash] = [COLOURS[n % COLOURS.length], DASHES[n % DASHES.length]];
      return { label, data, borderColor: colour, backgroundColor: colour, borderDash, borderWidth: 2, ...style };
    });
    chart.options.scales.y.max = top;
    chart.update();
  }
  return { element, show };
}
