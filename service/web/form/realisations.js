// A run of simulated columns, such as NSR_1 to NSR_100, is offered as its mean, and never as one of them.

export function withMeans(model) {
  const { columns, density, realisations } = model.likely;
  const meanFor = (name) =>
    Object.keys(realisations).find((mean) => name?.startsWith(realisations[mean].slice(0, -1))) ?? name;
  const named = columns.map((one) => ({ ...one, name: meanFor(one.name) }));
  const once = named.filter((one, n) => named.findIndex((other) => other.name === one.name) === n);
  return { ...model, likely: { ...model.likely, columns: once, density: meanFor(density) } };
}
