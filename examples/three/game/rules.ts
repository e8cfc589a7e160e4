export const DIRECTIONS = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] } as const;
export type Direction = keyof typeof DIRECTIONS;
export const ALL_DIRECTIONS: readonly Direction[] = ['up', 'down', 'left', 'right'];

/** One attempt at a level. */
export interface Run {
  x: number;
  y: number;
  moves: number;
  /** The gems that have been taken and the tiles that have fallen, as `x,y`. */
  used: string[];
}

export const keyOf = ({ x, y }: { x: number; y: number }) => `${x},${y}`;

export const cellsOf = (map: string[]) =>
  map.flatMap((row, y) => [...row].flatMap((kind, x) => (kind === ' ' ? [] : { x, y, kind })));

export function startOf(map: string[]): Run {
  const { x = 0, y = 0 } = cellsOf(map).find(({ kind }) => kind === 'S') ?? {};
  return { x, y, moves: 0, used: [] };
}

const kindAt = (map: string[], { x, y }: Run) => map[y]?.[x] ?? ' ';

export const gemsLeft = (map: string[], { used }: Run) =>
  cellsOf(map).filter((cell) => cell.kind === '*' && !used.includes(keyOf(cell))).length;

export function fateOf(map: string[], run: Run) {
  const kind = kindAt(map, run);
  if (kind === ' ' || (kind === '~' && run.used.includes(keyOf(run)))) return 'fallen';
  return kind === 'G' && gemsLeft(map, run) === 0 ? 'won' : 'rolling';
}

export function roll(map: string[], from: Run, direction: Direction): Run {
  const [dx, dy] = DIRECTIONS[direction];
  const to = { ...from, x: from.x + dx, y: from.y + dy, moves: from.moves + 1 };
  const used = new Set(from.used);
  if (kindAt(map, from) === '~') used.add(keyOf(from));
  if (kindAt(map, to) === '*') used.add(keyOf(to));
  return { ...to, used: [...used].sort() };
}

/** The shortest way to win from here, if there is any. */
export function solve(map: string[], start: Run): Direction[] | undefined {
  const found = new Map([['', { run: start, way: [] as Direction[] }]]);
  for (const { run, way } of found.values()) {
    const fate = fateOf(map, run);
    if (fate === 'won') return way;
    for (const direction of fate === 'rolling' ? ALL_DIRECTIONS : []) {
      const next = roll(map, run, direction);
      const name = [keyOf(next), ...next.used].join(' ');
      if (!found.has(name)) found.set(name, { run: next, way: [...way, direction] });
    }
  }
  return undefined;
}
