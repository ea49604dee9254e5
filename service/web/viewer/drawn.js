// Solids that the job names, over a picture: a planner's own stopes, and the ground that is excluded or mined out.

import { get, unlessGone } from "../api.js";
import { boxOf, FACES, toLocal } from "./shapes.js";

export const DRAWN = { Compared: "#7b2cbf", Excluded: "#00796b", "Mined out": "#6d4c41" };
const MOST_TRIANGLES = 2_000_000;

// Each has a `layer`, three `vertices` for every triangle, and nine `corners`. Solids that have since been deleted are left out.
export async function drawnFor({ compare, deplete = [], design }, grid) {
  const zones = design.exclude ?? [];
  const named = [
    ...zones.map((zone) => ["Excluded", zone.solids ?? zone.above ?? zone.below]),
    ...deplete.map((mined) => ["Mined out", mined.solids]),
    ["Compared", compare?.solids],
  ].filter(([, id]) => id);
  const uploaded = await Promise.all(named.map(async ([layer, id]) => [layer, await unlessGone(meshOf(id))]));
  const boxes = zones.filter((zone) => zone.min).map((zone) => ["Excluded", { bodies: [bodyOfBox(zone)] }]);
  return [...boxes, ...uploaded]
    .filter(([, mesh]) => mesh)
    .map(([layer, mesh]) => ({ layer, ...trianglesOf(mesh, grid) }));
}

const meshOf = async (id) =>
  (await get(`/v1/solids/${id}`)).triangles <= MOST_TRIANGLES ? get(`/v1/solids/${id}/mesh`) : null;

function bodyOfBox({ min, max }) {
  return { vertices: boxOf(min, max).flat(), triangles: FACES.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]) };
}

function trianglesOf({ bodies }, grid) {
  const count = bodies.reduce((sum, body) => sum + body.triangles.length, 0);
  const [corners, numbers] = [new Float32Array(3 * count), new Uint32Array(count)];
  let [filled, before] = [0, 0];
  for (const { vertices, triangles } of bodies) {
    const local = Array.from({ length: vertices.length / 3 }, (_, n) =>
      toLocal(grid, vertices.slice(3 * n, 3 * n + 3)),
    );
    for (const vertex of triangles) {
      numbers[filled] = before + vertex;
      corners.set(local[vertex], 3 * filled++);
    }
    before += local.length;
  }
  return { corners, vertices: numbers };
}

// The low and the high corner of the box around them.
export function endsOf(corners) {
  const [low, high] = [[...corners.slice(0, 3)], [...corners.slice(0, 3)]];
  corners.forEach((place, n) => {
    low[n % 3] = Math.min(low[n % 3], place);
    high[n % 3] = Math.max(high[n % 3], place);
  });
  return [low, high];
}

// The lines in which a plane cuts them.
export function linesAt({ corners }, axis, at) {
  const lines = [];
  for (let triangle = 0; triangle < corners.length; triangle += 9) {
    let line;
    for (let side = 0; side < 3; side++) {
      const from = triangle + 3 * side;
      const to = triangle + 3 * ((side + 1) % 3);
      if (corners[from + axis] <= at === corners[to + axis] <= at) continue;
      const share = (at - corners[from + axis]) / (corners[to + axis] - corners[from + axis]);
      line ??= [];
      line.push([0, 1, 2].map((n) => corners[from + n] + share * (corners[to + n] - corners[from + n])));
    }
    if (line) lines.push(line);
  }
  return lines;
}

// Their outline seen along an axis: the edges that only one of the triangles which face that way has.
export function silhouetteOf({ corners, vertices }, along = 0) {
  const [u, v] = [(along + 1) % 3, (along + 2) % 3];
  const edges = new Map();
  const point = (corner) => [...corners.subarray(3 * corner, 3 * corner + 3)];
  const step = (first, corner, axis) => corners[3 * (first + corner) + axis] - corners[3 * first + axis];
  for (let first = 0; first < vertices.length; first += 3) {
    if (step(first, 1, u) * step(first, 2, v) <= step(first, 1, v) * step(first, 2, u)) continue;
    for (let side = 0; side < 3; side++) {
      const [from, to] = [first + side, first + ((side + 1) % 3)];
      if (!edges.delete(vertices[to] * vertices.length + vertices[from]))
        edges.set(vertices[from] * vertices.length + vertices[to], [from, to]);
    }
  }
  return [...edges.values()].map((ends) => ends.map(point));
}
