// Everything is drawn along the grid's axes, from its origin. World coordinates are too large for a GPU's floats.

const RING = [[0, 0], [1, 0], [1, 1], [0, 1]];
export const FACES = [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]];
export const EDGES = [0, 1, 2, 3].flatMap((n) => [[n, (n + 1) % 4], [n + 4, ((n + 1) % 4) + 4], [n, n + 4]]);

// The floor's four corners, and then the back's.
export function cornersOf(low, size) {
  return [0, 1].flatMap((up) => RING.map(([x, y]) => [low[0] + x * size[0], low[1] + y * size[1], low[2] + up * size[2]]));
}

export function toLocal(grid, world) {
  const angle = (grid.azimuth * Math.PI) / 180;
  const [east, north, up] = world.map((place, axis) => place - grid.origin[axis]);
  return [east * Math.cos(angle) - north * Math.sin(angle), east * Math.sin(angle) + north * Math.cos(angle), up];
}

export function piecesOf(stope, grid) {
  if (stope.vertices) return [stope.vertices.map((vertex) => toLocal(grid, vertex))];
  const lengths = (blocks) => blocks.map((count, axis) => count * grid.block_size[axis]);
  return stope.boxes.map((box) => cornersOf(lengths(box.slice(0, 3)), lengths(box.slice(3))));
}

export function centresOf({ grid, index }) {
  const [nx, ny] = grid.shape;
  const centres = new Float32Array(3 * index.length);
  index.forEach((flat, n) => {
    const block = [flat % nx, Math.floor(flat / nx) % ny, Math.floor(flat / nx / ny)];
    for (let axis = 0; axis < 3; axis++) centres[3 * n + axis] = (block[axis] + 0.5) * grid.block_size[axis];
  });
  return centres;
}

// The polygon in which a plane cuts a convex piece, in the other two axes.
export function cut(corners, axis, level) {
  const points = [];
  for (const [one, other] of EDGES.map((edge) => edge.map((corner) => corners[corner]))) {
    if (one[axis] <= level === other[axis] <= level) continue;
    const share = (level - one[axis]) / (other[axis] - one[axis]);
    points.push(one.map((place, n) => place + share * (other[n] - place)).filter((_, n) => n !== axis));
  }
  const [u, v] = [0, 1].map((n) => points.reduce((sum, point) => sum + point[n], 0) / points.length);
  return points.sort((a, b) => Math.atan2(a[1] - v, a[0] - u) - Math.atan2(b[1] - v, b[0] - u));
}

export function roundLength(roughly) {
  const power = 10 ** Math.floor(Math.log10(roughly));
  return power * [5, 2, 1].find((step) => step * power <= roughly * 1.001);
}

// A turned grid has no eastings along its axes, so there they count from the origin of the result's grid.
// The grid of a picture may start before that, and `zero` is then where that origin lies in it.
export function axisOf(grid, axis) {
  const upright = axis === 2 || grid.azimuth === 0;
  return { name: upright ? ["East", "North", "Elevation"][axis] : `Grid ${"xy"[axis]}`, start: upright ? grid.origin[axis] : -(grid.zero?.[axis] ?? 0) };
}
