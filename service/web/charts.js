// Line charts. Series differ in dash as well as in colour.

import { amount, brief, h } from "./dom.js";
import { Chart, Legend, LinearScale, LineController, LineElement, PointElement, Tooltip } from "./vendor/libraries.js";

Chart.register(Legend, LinearScale, LineController, LineElement, PointElement, Tooltip);
const STYLES = [["#0072b2", []], ["#d55e00", [6, 4]], ["#009e73", [2, 3]], ["#cc79a7", [10, 3, 2, 3]]];

export const axis = (text) => ({ type: "linear", title: { display: true, text }, ticks: { callback: brief } });

export function lineChart(across, up, signal, style = {}) {
  const canvas = h("canvas", { role: "img", "aria-label": `${up} against ${across}` });
  const element = h("div.chart", canvas);
  const tooltip = { callbacks: { label: (point) => `${point.dataset.label}: ${amount(point.parsed.y)}` } };
  const interaction = { mode: "nearest", intersect: false };
  const options = { animation: false, maintainAspectRatio: false, interaction, scales: { x: axis(across), y: axis(up) }, plugins: { tooltip, legend: { labels: { boxHeight: 0 } } } };
  const chart = new Chart(canvas, { type: "line", options });
  signal.addEventListener("abort", () => chart.destroy());

  // `series` is a list of [name, points].
  function show(series, top) {
    if (signal.aborted) return;
    chart.data.datasets = series.map(([label, data], n) => {
      const [colour, borderDash] = STYLES[n % STYLES.length];
      return { label, data, borderColor: colour, backgroundColor: colour, borderDash, borderWidth: 2, ...style };
    });
    chart.options.scales.y.max = top;
    chart.update();
  }
  return { element, show };
}
