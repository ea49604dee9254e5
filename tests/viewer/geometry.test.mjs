// The viewer's geometry, which needs no browser. tests/viewer/test_geometry.py runs this.

import assert from "node:assert/strict";
import { test } from "node:test";

import { edgesAround, holds } from "../../service/web/viewer/outlines.js";
import { boundsOf, boxOf, cut, solidOf, toLocal, toWorld } from "../../service/web/viewer/shapes.js";
import { stationsOf } from "../../service/web/viewer/stations.js";

const TURNED = { origin: [412000, 7685000, 900], azimuth: 30, block_size: [5, 10, 2] };
// It is 4 wide and 10 long, and leans 6 over a rise of 20.
const LEANING = boxOf([0, 0, 0], [4, 10, 20]).map(([x, y, z]) => [x + 0.3 * z, y, z]);

function near(actual, expected) {
  const [found, wanted] = [actual.flat(2), expected.flat(2)];
  assert.equal(found.length, wanted.length);
  for (const [n, figure] of found.entries())
    assert.ok(Math.abs(figure - wanted[n]) < 1e-6, `${found} is not ${wanted}`);
}

function areaOf(ring, [u, v]) {
  const next = (n) => ring[(n + 1) % ring.length];
  return ring.reduce((sum, point, n) => sum + point[u] * next(n)[v] - point[v] * next(n)[u], 0) / 2;
}

test("the y axis of a turned grid runs along its bearing, and back again", () => {
  const world = toWorld(TURNED, [0, 10, 3]);
  near(world, [412005, 7685000 + 5 * Math.sqrt(3), 903]);
  near(toLocal(TURNED, world), [0, 10, 3]);
});

test("a plane cuts a leaning piece along any axis", () => {
  near(boundsOf(cut(LEANING, 2, 10)), [
    [3, 0, 10],
    [7, 10, 10],
  ]);
  near([areaOf(cut(LEANING, 2, 10), [0, 1]), areaOf(cut(LEANING, 1, 5), [0, 2])], [40, 80]);
  near([areaOf(cut(LEANING, 0, 3), [1, 2])], [100]);
});

test("a plane on a face cuts what lies beyond it", () => {
  assert.equal(cut(LEANING, 2, 0).length, 4);
  assert.equal(cut(LEANING, 2, 20).length, 0);
});

test("boxes and vertices give the same piece", () => {
  const fromBoxes = solidOf({ boxes: [[1, 2, 3, 2, 1, 4]] }, TURNED);
  const vertices = boxOf([5, 20, 6], [15, 30, 14]).map((corner) => toWorld(TURNED, corner));
  near(solidOf({ vertices }, TURNED).pieces, fromBoxes.pieces);
});

test("the side that two boxes share is no edge", () => {
  const rings = [boxOf([0, 0, 0], [2, 2, 1]), boxOf([2, 0, 0], [4, 2, 1])].map((box) => cut(box, 2, 0.5));
  const lengths = edgesAround(rings, 2).map(([from, to]) => Math.hypot(from[0] - to[0], from[1] - to[1]));
  assert.deepEqual(lengths.sort(), [2, 2, 4, 4]);
});

test("a shape holds only the points inside it", () => {
  const rings = [cut(LEANING, 1, 5).map(([x, , z]) => [x, z])];
  assert.deepEqual(
    [
      [5, 10],
      [1, 10],
      [9, 10],
    ].map((point) => holds({ rings }, point)),
    [true, false, false],
  );
});

test("every stope is cut by some station, however short", () => {
  const spans = [
    [0, 20],
    [22, 23],
    [40, 60],
    [41, 42],
  ];
  const stations = stationsOf(spans, [0, 100], 5);
  for (const [start, end] of spans)
    assert.ok(
      stations.some((at) => start <= at && at < end),
      `${start} to ${end}`,
    );
});
