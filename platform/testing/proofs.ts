// The search walks on from step to step, so the way to what it finds is long, and may pass failures
// that have nothing to do with it. This gives each finding a short path that is known to lead to it.
import type { Finding } from './checks/finding.ts';
import { createChecker, type Problem, toProblem } from './problems.ts';
import type { Search } from './search/search.ts';
import type { Path } from './steps.ts';

export type Found = Finding & { path: Path };
export type Gathered = Finding & { paths: Path[] };

const nameOf = ({ kind, what, gist = what, frame }: Finding) => `${kind} ${gist} ${frame}`;

/** Each finding once, with all the paths that it was seen on. */
export function gather(all: readonly Found[]): Gathered[] {
  const byName = new Map<string, Gathered>();
  for (const { path, ...finding } of all) {
    const gathered = byName.get(nameOf(finding)) ?? { ...finding, paths: [] };
    gathered.paths.push(path);
    byName.set(nameOf(finding), gathered);
  }
  return [...byName.values()];
}

const UNPROVED =
  "These steps did not bring it again, so the game's code may not do the same twice.";

function problemOf(finding: Finding, { path, isProved }: { path: Path; isProved: boolean }) {
  const origin = isProved ? finding.origin : `${finding.origin ?? ''} ${UNPROVED}`.trim();
  return toProblem({ ...finding, origin }, path);
}

/** For what is wrong with one moment: the path has to bring the same finding again. */
export async function proveFinding<Save>(search: Search<Save>, found: Gathered): Promise<Problem> {
  let again: Finding | undefined;
  const proof = await search.prove(found.paths, async (now, seen, run) => {
    // A string counts as used for good, so only the page can tell that it is used here.
    if (found.key !== undefined) return now.front === seen.front;
    const same = (await (await createChecker(run))(run)).find(
      (each) => nameOf(each) === nameOf(found),
    );
    again = same ?? again;
    return same !== undefined;
  });
  return problemOf(again ?? found, proof);
}

/** For what never happens: the path has to lead to the same situation. */
export async function proveVerdict<Save>(search: Search<Save>, found: Gathered): Promise<Problem> {
  const proof = await search.prove(
    found.paths,
    (now, seen) =>
      now.place === seen.place &&
      now.footing.game === seen.footing.game &&
      seen.elements.every((id) => now.elements.includes(id)),
  );
  return problemOf(found, proof);
}
