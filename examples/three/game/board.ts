import * as THREE from 'three';
import { cellsOf, keyOf, type Run } from './rules.ts';

const COLOURS: Record<string, number> = { '~': 0xd9a066, G: 0x2fb39a };
const STONE = 0xfff4dc;

const tileShape = new THREE.BoxGeometry(0.92, 0.35, 0.92);
const crackedShape = new THREE.BoxGeometry(0.41, 0.16, 0.41);
const gemShape = new THREE.OctahedronGeometry(0.24);
const cubeShape = new THREE.BoxGeometry(0.62, 0.62, 0.62);
const paints = new Map<number, THREE.Material>();

function solid(shape: THREE.BufferGeometry, color: number, x = 0, y = 0, z = 0) {
  paints.set(color, paints.get(color) ?? new THREE.MeshLambertMaterial({ color }));
  const mesh = new THREE.Mesh(shape, paints.get(color));
  mesh.position.set(x, y, z);
  return Object.assign(mesh, { castShadow: true, receiveShadow: true });
}

function tileOf(kind: string): THREE.Object3D {
  const color = COLOURS[kind] ?? STONE;
  if (kind !== '~') return new THREE.Group().add(solid(tileShape, color, 0, -0.175));
  const corners = [-0.25, 0.25].flatMap((x) =>
    [-0.25, 0.25].map((z) => solid(crackedShape, color, x, -0.08, z)),
  );
  return new THREE.Group().add(...corners);
}

/** One level's tiles, gems and cube, around the origin. */
export function createBoard(map: string[], start: Run) {
  const [width, depth] = [Math.max(...map.map((row) => row.length)), map.length];
  const cube = solid(cubeShape, 0xd6453a);
  const root = new THREE.Group().add(cube);
  root.position.set(-(width - 1) / 2, 0, -(depth - 1) / 2);
  const [gems, cracked] = [new Map<string, THREE.Object3D>(), new Map<string, THREE.Object3D>()];

  for (const cell of cellsOf(map)) {
    const tile = tileOf(cell.kind);
    tile.position.set(
      cell.x,
      cell.kind === '~' && start.used.includes(keyOf(cell)) ? -50 : 0,
      cell.y,
    );
    root.add(tile);
    if (cell.kind === '~') cracked.set(keyOf(cell), tile);
    if (cell.kind === '*') gems.set(keyOf(cell), solid(gemShape, 0x4a7dff, cell.x, 0.42, cell.y));
  }
  root.add(...gems.values());

  return {
    root,
    width,
    depth,
    /** `part` is how far the cube has rolled. Beyond 1 it drops, where `isFalling`. */
    pose(from: Run, to: Run, part: number, isFalling: boolean, seconds: number) {
      const rolled = Math.min(1, part);
      const [dx, dz] = [to.x - from.x, to.y - from.y];
      const hop = dx || dz ? Math.sin(rolled * Math.PI) * 0.22 : 0;
      const drop = isFalling ? (part - rolled) ** 2 * 0.5 : 0;
      cube.position.set(from.x + dx * rolled, 0.31 + hop - drop, from.y + dz * rolled);
      cube.rotation.set((dz * rolled * Math.PI) / 2, 0, (-dx * rolled * Math.PI) / 2);
      const { used } = rolled < 1 ? from : to;
      for (const [key, gem] of gems) {
        gem.visible = !used.includes(key);
        gem.rotation.y += seconds * 2;
      }
      for (const [key, tile] of cracked) {
        if (used.includes(key) && tile.position.y > -50)
          tile.position.y -= seconds * (2 - tile.position.y * 5);
      }
    },
  };
}

export type Board = ReturnType<typeof createBoard>;
