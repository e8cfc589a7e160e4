import type { PcSave } from 'menu-machines/pc-save';
import { saveFormat } from './format.ts';

type Placed = [spawnId: string, x: number, z: number];

/** A desk with a machine's parts laid out beside it. */
const workbench = (x: number, z: number): Placed[] =>
  ['Desk', 'Monitor', 'Case', 'Mainboard', 'CPU', 'RAM', 'Power supply', 'Drive'].map(
    (name, index) => [name, x + (index % 2) * 5, z - Math.floor(index / 2) * 1.8],
  );

const ring = (name: string, count: number, radius: number): Placed[] =>
  Array.from({ length: count }, (_, index) => {
    const angle = (index / count) * 2 * Math.PI;
    return [
      name,
      Math.round(Math.cos(angle) * radius * 10) / 10,
      Math.round(Math.sin(angle) * radius * 10) / 10,
    ];
  });

function room(name: string, header: Partial<PcSave['header']>, items: Placed[]): [string, PcSave] {
  const itemData = items.map(([spawnId, x, z], id) => ({
    spawnId,
    id,
    pos: { x, y: 0, z },
    rot: { x: 0, y: 0, z: 0, w: 1 },
    data: {},
  }));
  const fresh = saveFormat.create(name, {});
  const body = { playerData: { x: 0, y: 0, z: -2, rx: 0, ry: 0 }, itemData, scene: {} };
  return [`${name}.pc`, { header: { ...fresh.header, sign: 'menu-machines', ...header }, body }];
}

/** The examples, by file name. `npm run generate` writes them to `public/Examples`. */
export const rooms = new Map([
  room('Classic', { coin: 500 }, [...workbench(-10, 10), ['Chair', -8, 2], ['Toolbox', 8, -9]]),
  room('1.7.0', { version: '1.7.0', room: 1 }, [...workbench(-15, 15), ...workbench(6, 15)]),
  room('1.8.0', { room: 3, coin: 9000 }, [
    ...workbench(-22, 22),
    ...workbench(12, 22),
    ...ring('Crate', 10, 11),
  ]),
  room('Hidden Room', { room: 2, coin: 1337 }, [...ring('Gold fan', 12, 9), ['Trophy', 0, 3]]),
]);
