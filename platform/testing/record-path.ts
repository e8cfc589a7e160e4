import { createRecorder } from '../../machines/core/recording/recorder.ts';
import type { Recording } from '../../machines/core/recording/recording.ts';
import type { Problem } from './problems.ts';
import { type Model, type ModelOptions, optionsFor, startRun } from './run.ts';
import { createScript } from './scripted-menu.ts';
import type { Path } from './steps.ts';

/** Each recording costs a run of its own, and nobody reads more problems than this. */
const MOST_RECORDINGS = 50;

/** Records a path. Each step's description goes on the first recorded step that it causes. */
async function recordPath<Save>(
  model: Model<ModelOptions<Save>>,
  path: Path,
): Promise<Recording | undefined> {
  const options = optionsFor(model, path);
  const script = createScript(options);
  const recorder = createRecorder(script.menu);
  const run = await startRun(options, script);
  const words = new Map<number, string>();
  for (const step of path) {
    words.set(recorder.recording()?.steps.length ?? 0, step.says);
    await run.take(step);
  }
  const recording = recorder.recording();
  await run.stop();
  return (
    recording && {
      ...recording,
      steps: recording.steps.map((step, index) => ({ ...step, says: words.get(index) })),
    }
  );
}

/**
 * Adds a recording of its path to each problem's JSON, for the inspector. A failing test does not
 * print the recording.
 */
export async function withRecordings<Save>(model: Model<ModelOptions<Save>>, problems: Problem[]) {
  for (const problem of problems.slice(0, MOST_RECORDINGS)) {
    const recording = await recordPath(model, problem.path);
    // JSON.stringify passes a key, and a test runner's printer does not.
    const toJSON = (key?: string) =>
      key === undefined ? { ...problem } : { ...problem, recording };
    Object.defineProperty(problem, 'toJSON', { value: toJSON });
  }
  return problems;
}
