// The grade-tonnage curve. A click on it chooses a cut-off.

import { axis, LINE_KEY } from "../charts.js";
import { amount, h } from "../dom.js";
import { Chart } from "../vendor/libraries.js";

const compact = (number) => number.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 });
const line = (label, data, colour, more) => ({
  label,
  data,
  borderColor: colour,
  backgroundColor: colour,
  borderWidth: 2,
  pointRadius: 0,
  ...more,
});

export function gradeTonnage(signal, onCutoff) {
  const canvas = h("canvas", { role: "img", "aria-label": "Grade-tonnage curve" });
  const element = h("div.chart", canvas);
  const tooltip = {
    callbacks: {
      title: ([point]) => point && `Cut-off ${amount(point.parsed.x)}`,
      label: (point) => `${point.dataset.label}: ${amount(point.parsed.y)}`,
    },
    filter: (point) => point.datasetIndex < 2,
  };
  const legend = { labels: LINE_KEY, onClick: null };
  const onClick = (_, points) =>
    points.length && onCutoff(chart.data.datasets[points[0].datasetIndex].data[points[0].index].x);
  const interaction = { mode: "nearest", axis: "x", intersect: false };
  const chart = new Chart(canvas, {
    type: "line",
    options: { animation: false, maintainAspectRatio: false, interaction, onClick, plugins: { tooltip, legend } },
  });
  signal.addEventListener("abort", () => chart.destroy());

  function show({ column, ore, curve }) {
    const [weight, title] = ore.tonnes === null ? ["volume", "Volume"] : ["tonnes", "Tonnes"];
    const points = (name) => curve.map((point) => ({ x: point.cutoff, y: point[name] }));
    chart.data.datasets = [
      line(title, points(weight), "#0072b2"),
      line(`Mean ${column}`, points("grade"), "#d55e00", { borderDash: [6, 4], yAxisID: "grade" }),
      line(
        "Cut-off",
        [0, 1].map((y) => ({ x: ore.cutoff, y })),
        "#566872",
        { borderWidth: 1, yAxisID: "mark" },
      ),
    ];
    // Waste can outweigh ore a hundredfold, and would flatten the part that matters.
    const most = ore[weight] > 0 && curve[0][weight] > 5 * ore[weight] ? 4 * ore[weight] : undefined;
    chart.options.scales = {
      x: axis(`${column} cut-off`),
      y: { ...axis(`${title} above`), min: 0, max: most, ticks: { callback: compact, includeBounds: false } },
      grade: { ...axis(`Mean ${column}`), position: "right", beginAtZero: true, grid: { drawOnChartArea: false } },
      mark: { display: false, min: 0, max: 1 },
    };
    chart.update();
  }
  return { element, show };
}
