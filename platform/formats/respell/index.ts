import { pairByKey, pairByLikeness } from './pair.ts';
import { canonical, isContainer, partsOf, type Steps } from './parts.ts';

/**
 * Yields the JSON text `now`, with each value that has not changed since `old` spelt as it was
 * there, at any depth. Parsing and writing again would respell numbers, and round those beyond 2^53.
 */
export function* respell(old: string, now: string): Steps {
  const isScalar = !isContainer(now);
  if (old === '' || (isScalar ? isContainer(old) : old[0] !== now[0])) return void (yield now);
  if (old === now || canonical(old) === (isScalar ? canonical(now) : now)) return void (yield old);
  if (isScalar) return void (yield now);

  const [olds, news] = [yield* partsOf(old), yield* partsOf(now)];
  const pairs = yield* (now.startsWith('{') ? pairByKey : pairByLikeness)(olds, news);
  yield now.charAt(0);
  for (const [index, part] of news.entries()) {
    const pair = pairs[index];
    const { before, value, after } = pair?.old ?? part;
    yield index > 0 ? `,${before}` : before;
    if (pair && !pair.isSame) yield* respell(value, part.value);
    else yield value;
    yield after;
  }
  yield now.slice(-1);
}
