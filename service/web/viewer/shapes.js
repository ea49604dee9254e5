// Everything is drawn along the grid's axes, from its origin. World coordinates are too large for a GPU's floats.

const RING = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
export const FACES = [
  [0, 3, 2, 1],
  [4, 5, 6, 7],
  [0, 1, 5, 4],
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 0, 4, 7],
];
export const EDGES = [0, 1, 2, 3].flatMap((n) => [
  [n, (n + 1) % 4],
  [n + 4, ((n + 1) % 4) + 4],
  [n, n + 4],
]);

// A piece's corners, in the order of the API's `vertices`: anticlockwise round the floor, and then round the back.
export function cornersOf(low, size) {
  return [0, 1].flatMap((up) =>
    RING.map(([x, y]) => [low[0] + x * size[0], low[1] + y * size[1], low[2] + up * size[2]]),
  );
}

export const boxOf = (low, high) =>
  cornersOf(
    low,
    high.map((end, axis) => end - low[axis]),
  );

export function toLocal(grid, world) {
  const angle = (grid.azimuth * Math.PI) / 180;
  const [east, north, up] = world.map((place, axis) => place - grid.origin[axis]);
  return [east * Math.cos(angle) - north * Math.sin(angle), east * Math.sin(angle) + north * Math.cos(angle), up];
}

// Eastings, northings and elevations, counted from the grid's origin.
export const northUp = (grid, local) => toLocal({ origin: [0, 0, 0], azimuth: -grid.azimuth }, local);
export const toWorld = (grid, local) => northUp(grid, local).map((place, axis) => place + grid.origin[axis]);
export const sidesOf = (axis) => [0, 1, 2].filter((other) => other !== axis);

function piecesOf(stope, grid) {
  if (stope.vertices) return [stope.vertices.map((vertex) => toLocal(grid, vertex))];
  const lengths = (blocks) => blocks.map((count, axis) => count * grid.block_size[axis]);
  return stope.boxes.map((box) => cornersOf(lengths(box.slice(0, 3)), lengths(box.slice(3))));
}

// The low and the high corner of the box around some points.
export function boundsOf(points) {
  const [low, high] = [[...points[0]], [...points[0]]];
  for (const point of points) {
    for (let axis = 0; axis < low.length; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }
  return [low, high];
}

// What lies far from a picture widens it by no more than half its size, and runs off its edge.
export function heldNear([low, high], points) {
  const room = high.map((end, axis) => (end - low[axis]) / 2);
  return points.map((point) =>
    point.map((place, axis) => Math.min(Math.max(place, low[axis] - room[axis]), high[axis] + room[axis])),
  );
}

// A stope or a group of blocks, with the shapes that it is drawn from. `core` is the part within its dilution skin.
export function solidOf(item, grid) {
  const pieces = piecesOf(item, grid);
  const [low, high] = boundsOf(pieces.flat());
  const diluted = item.undiluted?.volume < item.volume * (1 - 1e-9);
  return { ...item, pieces, low, high, core: diluted ? piecesOf(item.undiluted, grid)[0] : null };
}

// The polygon in which a plane cuts a piece.
export function cut(corners, axis, level) {
  const points = [];
  for (const [one, other] of EDGES.map((edge) => edge.map((corner) => corners[corner]))) {
    if (one[axis] <= level === other[axis] <= level) continue;
    const share = (level - one[axis]) / (other[axis] - one[axis]);
    points.push(one.map((place, n) => place + share * (other[n] - place)));
  }
  const [u, v] = sidesOf(axis);
  const middle = middleOf(points);
  const bearing = (point) => Math.atan2(point[v] - middle[v], point[u] - middle[u]);
  return points.sort((a, b) => bearing(a) - bearing(b));
}

export const middleOf = (points) =>
  points[0]?.map((_, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);

export function roundLength(roughly) {
  const power = 10 ** Math.floor(Math.log10(roughly));
  return power * [5, 2, 1].find((step) => step * power <= roughly * 1.001);
}

// A turned grid has no eastings along its axes, so there they count from the origin of the result's grid.
export function axisOf(grid, axis) {
  const upright = axis === 2 || grid.azimuth === 0;
  return {
    name: upright ? ["East", "North", "Elevation"][axis] : `Grid ${"xy"[axis]}`,
    start: upright ? grid.origin[axis] : 0,
  };
}
