// The cases were written by models from the manual alone, with no sight of the kit's source.
import { exploreMenu } from 'menu-machines/testing';
import { cases as effects } from './bug-cases/effects.ts';
import { cases as flows } from './bug-cases/flows.ts';
import { cases as games } from './bug-cases/games.ts';
import { cases as mixed } from './bug-cases/mixed.ts';
import { cases as names } from './bug-cases/names.ts';
import { row } from './measure.ts';

export default async function* bugs() {
  const [cases, missed, accused] = [[...names, ...effects, ...flows, ...mixed, ...games], [], []];
  for (const { name, menu } of cases) {
    if ((await exploreMenu(() => menu(true))).problems.length === 0) missed.push(name);
    if ((await exploreMenu(() => menu(false))).problems.length > 0) accused.push(name);
  }
  const found = cases.length - missed.length;
  yield row(
    `Explore ${cases.length} bugs and their correct twins`,
    `${found} found, ${accused.length} twins accused`,
    [...missed.map((name) => `missed: ${name}`), ...accused.map((name) => `accused: ${name}`)].join(
      '; ',
    ),
    '66 found, none accused',
    found >= 66 && accused.length === 0,
  );
}
