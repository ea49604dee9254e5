// Uploaded solids, over a picture: a planner's own stopes, and the ground that is excluded.

import { get } from "./api.js";
import { toLocal } from "./shapes.js";

export const DRAWN = { Compared: "#7b2cbf", Excluded: "#3d4a52" };
const MOST_TRIANGLES = 2_000_000;

// Each has a `layer`, and nine `corners` for every triangle. Solids that have since been deleted are left out.
export async function drawnFor({ compare, design }, grid) {
  const named = [["Compared", compare?.solids], ...(design.exclude ?? []).map((zone) => ["Excluded", zone.solids])].filter(([, id]) => id);
  const meshes = await Promise.all(named.map(([, id]) => meshOf(id).catch((error) => (error.status === 404 ? null : Promise.reject(error)))));
  return named.flatMap(([layer], n) => (meshes[n] ? [{ layer, corners: cornersOf(meshes[n], grid) }] : []));
}

const meshOf = async (id) => ((await get(`/v1/solids/${id}`)).triangles <= MOST_TRIANGLES ? get(`/v1/solids/${id}/mesh`) : null);

function cornersOf({ bodies }, grid) {
  const corners = new Float32Array(3 * bodies.reduce((count, body) => count + body.triangles.length, 0));
  let filled = 0;
  for (const { vertices, triangles } of bodies) {
    const local = Array.from({ length: vertices.length / 3 }, (_, n) => toLocal(grid, vertices.slice(3 * n, 3 * n + 3)));
    for (const vertex of triangles) corners.set(local[vertex], 3 * filled++);
  }
  return corners;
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
export function drawCuts(pen, drawn, hidden, axis, level, onScreen) {
  pen.save();
  for (const { layer, corners } of drawn.filter((each) => !hidden.has(each.layer))) {
    pen.beginPath();
    for (let triangle = 0; triangle < corners.length; triangle += 9) {
      for (let side = 0, ends = 0; side < 3; side++) {
        const [from, to] = [triangle + 3 * side, triangle + 3 * ((side + 1) % 3)];
        if (corners[from + axis] <= level === corners[to + axis] <= level) continue;
        const share = (level - corners[from + axis]) / (corners[to + axis] - corners[from + axis]);
        pen[ends++ ? "lineTo" : "moveTo"](...onScreen([0, 1, 2].map((n) => corners[from + n] + share * (corners[to + n] - corners[from + n]))));
      }
    }
    Object.assign(pen, { strokeStyle: DRAWN[layer], lineWidth: 2.5, lineCap: "round" }).stroke();
  }
  pen.restore();
}
