// Finds a model's simulated columns by their names.

const FEWEST_REALISATIONS = 3;

// The name that each run of numbered columns shares, as NSR_1, NSR_2 and NSR_3 do, with the pattern that picks them.
export function realisationsIn({ columns }) {
  const numbered = Object.keys(columns).filter((name) => columns[name].type === "number" && /\D\d+$/.test(name));
  const counts = new Map();
  for (const stem of numbered.map((name) => name.replace(/\d+$/, ""))) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  const runs = [...counts.keys()].filter((stem) => counts.get(stem) >= FEWEST_REALISATIONS);
  return Object.fromEntries(runs.map((stem) => [stem.replace(/[\s_.-]+$/, ""), `${stem}*`]));
}
