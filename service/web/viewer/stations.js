// Where a planner stops when stepping through a layout: within every stope, and at about their spacing beyond them.

const MOST_FILLED = 2000; // Where there is no stope.
const tidy = (place) => Number(place.toFixed(6));

// `spans` are where each stope starts and ends. `least` is the length of the smallest part of an irregular stope, for a layout that has them.
export function stationsOf(spans, [first, last], block, least = null) {
  const lengths = spans.map(([start, end]) => end - start).sort((a, b) => a - b);
  const shortest = Math.min(least ?? Infinity, lengths[0] ?? least ?? block);
  const pitch = Math.max(least ?? lengths[lengths.length >> 1] ?? block, (last - first) / MOST_FILLED);
  const starts = spans.length ? spans.map(([start]) => start).sort((a, b) => a - b) : [first];

  // Every stope is cut by at least one.
  const stations = [starts[0] + shortest / 2];
  for (const start of starts) {
    if (start < stations.at(-1) - 1e-6) continue;
    const next = start + shortest / 2;
    while (next - stations.at(-1) > 1.75 * pitch) stations.push(stations.at(-1) + pitch);
    stations.push(next);
  }
  while (stations.at(-1) + pitch < last) stations.push(stations.at(-1) + pitch);
  while (stations[0] - pitch >= first) stations.unshift(stations[0] - pitch);
  return stations.map(tidy);
}

export const nearest = (stations, at) =>
  stations.reduce((best, station, n) => (Math.abs(station - at) < Math.abs(stations[best] - at) ? n : best), 0);
