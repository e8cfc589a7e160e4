import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../support/bundle.ts';
import { projectRoot } from '../support/serve.ts';
import { figure, median, row } from './measure.ts';

const RELEASE = '2ef0e66';
const ROUNDS = 3;
const RUNNER = 'tests/bench/explorer-run.ts';

function checkOutRelease(folder) {
  mkdirSync(folder);
  const input = execFileSync('git', ['archive', RELEASE], { cwd: projectRoot, maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x', '-C', folder], { input });
  symlinkSync(join(projectRoot, 'node_modules'), join(folder, 'node_modules'), 'junction');
  cpSync(join(projectRoot, RUNNER), join(folder, RUNNER));
  return folder;
}

/** Bundled, because Node cannot import the markup of the example's mods. */
async function runnerOf(root, file, plugins = []) {
  const stdin = { contents: `import './${RUNNER}'`, resolveDir: root };
  const options = { stdin, absWorkingDir: root, platform: 'node', minify: false, plugins };
  writeFileSync(file, (await bundle('', { ...options, ignoreAnnotations: true })).code);
  return (...task) => JSON.parse(execFileSync(process.execPath, [file, ...task]));
}

const fewestRepeats = {
  name: 'fewest repeats',
  setup: (build) =>
    build.onResolve({ filter: /^\.\/repeats\.ts$/ }, () => ({
      path: join(projectRoot, 'tests/bench/fewest-repeats.ts'),
    })),
};

export default async function* explorer() {
  const scratch = mkdtempSync(join(tmpdir(), 'explorer-bench-'));
  const ours = await runnerOf(projectRoot, join(scratch, 'ours.mjs'));
  const released = await runnerOf(
    checkOutRelease(join(scratch, 'release')),
    join(scratch, 'release.mjs'),
  );

  const frugal = await runnerOf(projectRoot, join(scratch, 'frugal.mjs'), [fewestRepeats]);

  function compare(work, task, target, runOurs = () => ours(...task)) {
    // They take turns, as the machine's speed drifts.
    const rounds = Array.from({ length: ROUNDS }, () => [runOurs(), released(...task)]);
    const middle = (side, run) => ({
      seconds: median(rounds.map((round) => round[side][run].seconds)),
      size: rounds[0][side][run].size,
    });
    const [first, again, theirs] = [middle(0, 0), middle(0, 1), [middle(1, 0), middle(1, 1)]];
    const [cold, warm] = [theirs[0].seconds / first.seconds, theirs[1].seconds / again.seconds];
    return row(
      work,
      `${figure(first.seconds, ' s')} (${figure(cold, '×')} faster); again in the same process ${figure(again.seconds, ' s')} (${figure(warm, '×')})`,
      `${first.size}; the release: ${figure(theirs[0].seconds, ' s')} and ${figure(theirs[1].seconds, ' s')}, ${theirs[0].size}`,
      `${target}×`,
      cold >= target,
    );
  }

  try {
    yield compare("Explore the guide's menu", ['guide'], 8);
    yield compare('Explore the reference menu', ['reference'], 8);
    // These two show what keeps the row above from its target.
    yield compare('The same, with the fewest repeats', ['reference'], 8, () => frugal('reference'));
    yield compare('Only start it 400 times', ['reference'], 8, () => ours('starts', '400'));
    yield compare('Explore 100 pages of ten controls', ['pages', '100'], 4);
    yield compare("Paths that cover the guide's pages", ['paths'], 10);
    const [ten, hundred, most] = ['10', '100', '200'].map(
      (count) => ours('pages', count)[1].seconds,
    );
    yield row(
      'Explore ten times the pages',
      `${figure(hundred / ten, '×')} as long`,
      `10 pages: ${figure(ten, ' s')}; 100: ${figure(hundred, ' s')}; 200: ${figure(most, ' s')}`,
      'at most 15×',
      hundred / ten <= 15,
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
