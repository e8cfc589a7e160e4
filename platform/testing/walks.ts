import type { FeatureItem } from '../../machines/core/feature.types.ts';
import { createChecker, type Problem, toProblem } from './problems.ts';
import { withRecordings } from './record-path.ts';
import { erased, type Model, type ModelOptions, runStarter } from './run.ts';
import { playerMoves, worldMoves } from './search/moves.ts';
import type { Step } from './steps.ts';

export interface WalkOptions {
  /** The same seed gives the same walks. By default 1. */
  seed?: number;
  /** By default 100 walks of up to 80 steps. */
  runs?: number;
  length?: number;
}

/** Walks a menu at random, past any bound, and shrinks the first walk that finds a problem. */
export async function walkMenu<Save, Features extends FeatureItem = never>(
  given: Model<ModelOptions<Save, Features>>,
  { seed = 1, runs = 100, length = 80 }: WalkOptions = {},
): Promise<{ problems: Problem[] }> {
  const model = erased(given);
  const fc = await import('fast-check').catch((cause: unknown) => {
    throw new Error('walkMenu needs fast-check: npm install --save-dev fast-check', { cause });
  });

  const start = runStarter(model);

  /**
   * Picks a move by hashing its words with `choice`, so that a choice keeps its meaning when
   * shrinking removes other choices.
   */
  function pick(moves: Step[], choice: number): Step {
    const rank = ({ says }: Step) =>
      [...says].reduce(
        (hash, char) => Math.imul(hash ^ (hash >>> 15) ^ char.charCodeAt(0), 0x2c1b3c6d),
        choice,
      );
    return moves.reduce((best, move) => (rank(move) < rank(best) ? move : best));
  }

  async function walk(choices: number[]): Promise<Problem[]> {
    const run = await start();
    const check = await createChecker(run);
    const { script, options } = run;
    const path: Step[] = [];
    try {
      for (let index = 0; index < choices.length; ) {
        // Start-up steps use no choices, so shrinking need not keep any for them.
        const isStarting = !script.menu.getView().ready;
        const moves = [...worldMoves(script), ...playerMoves(script, options)];
        const step = isStarting ? (moves[0] as Step) : pick(moves, choices[index++] as number);
        path.push(step);
        await run.take(step);
        const findings = await check(run);
        if (findings.length > 0) return findings.map((finding) => toProblem(finding, path));
      }
      return [];
    } finally {
      run.stop();
    }
  }

  const choices = fc.array(fc.noShrink(fc.noBias(fc.nat())), { maxLength: length, size: 'max' });
  const property = fc.asyncProperty(choices, async (picked) => (await walk(picked)).length === 0);
  const { counterexample } = await fc.check(property, { seed, numRuns: runs });
  return {
    problems: await withRecordings(model, counterexample ? await walk(counterexample[0]) : []),
  };
}
