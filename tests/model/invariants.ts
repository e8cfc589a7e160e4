// What the main menu of PC Simulator must do. The numbers are written out here, and never read
// from the machines under test.
import { expect } from 'vitest';

const HOLD_MS = 500;
const READY_AT = 0.9;
const TUTORIAL_VERSION = 1;
export const LINKS = [
  'NewGame',
  'Saves',
  'Examples',
  'Settings',
  'Language',
  'About',
  'Controls',
  'Deleted',
];

const isRestart = (step) =>
  step?.id === 'retry' || /^(loading\.retry|\w+\.load)$/.test(step?.event?.type ?? '');

export const invariants = {
  'the stack is never empty, and its top is what shows': ({ view }) =>
    view.stack.length > 0 && view.page.id === view.stack.at(-1),

  'a link pushes its page': ({ step, before, view }) => {
    if (step?.do === 'press' && LINKS.includes(step.id))
      expect(view.stack).toEqual([...before.view.stack, step.id]);
  },

  'Back pops one page, and never the root': ({ step, before: { view: before }, view }) => {
    const isBack = step?.do === 'back' || step?.id === 'page.back';
    // Back out of a load may also have to leave a scene that has ended.
    if (!isBack || before.layers.length > 0 || before.moving || before.loading) return;
    expect([
      before.stack.slice(0, Math.max(1, before.stack.length - 1)),
      before.stack,
    ]).toContainEqual(view.stack);
    if (['Settings', 'Saves', 'About'].includes(before.page.id))
      expect(view.page.id).not.toBe(before.page.id);
  },

  'a load shows the Loading page and its label': ({ view: { loading, page, language } }) => {
    if (!loading) return;
    expect(page.id).toBe('Loading');
    expect(loading.label).toMatch(
      language.code === 'EN' ? `Loading...\n[${loading.percent}%]` : `\n[${loading.percent}%]`,
    );
  },

  'the percentage follows the loader': ({ step, before, view }) => {
    if (step?.do !== 'progress') return;
    const reported = Math.round(Math.min(1, step.value / READY_AT) * 100);
    expect(view.loading.percent).toBe(Math.max(before.view.loading.percent, reported));
  },

  'the percentage never falls': ({ step, before: { view: before }, view }) =>
    !before.loading ||
    before.loading.error ||
    !view.loading ||
    isRestart(step) ||
    view.loading.percent >= before.loading.percent,

  'a scene activates once': ({ script }) =>
    script.scenes.every(({ activations }) => activations.length <= 1),

  'a scene never activates after a cancel': ({ script }) =>
    script.scenes.every(({ cancelled, activations }) => !cancelled || activations.length === 0),

  'a scene never activates before the hold ends': ({ step, history, time }) => {
    if (step?.do !== 'settle' || step.service !== 'activateScene') return;
    const climbing = history
      .slice(0, -1)
      .findLastIndex(({ view }) => view.loading?.percent !== 100);
    expect(time - history[climbing + 1].time).toBeGreaterThanOrEqual(HOLD_MS);
  },

  'an import changes no stored byte until it copies, and then only adds': ({
    step,
    before,
    files,
  }) => {
    if (!['pickFiles', 'checkAccess', 'validateFile', 'copyFile'].includes(step?.service)) return;
    const added = step.do === 'settle' && step.service === 'copyFile' ? 1 : 0;
    expect(Object.keys(files)).toHaveLength(Object.keys(before.files).length + added);
    return Object.entries(before.files).every(([name, data]) => files[name] === data);
  },

  'the tutorial prompt agrees with the stored version': async ({ view, history, script }) => {
    if (!view.ready) return;
    const stored =
      JSON.parse((await script.platform.preferences.read()) ?? '{}').TutorialVersion ?? -1;
    const isAnswered = history.some(
      ({ step }) => /tutorial/i.test(step?.id ?? step?.event?.type ?? '') || step?.do === 'back',
    );
    if (stored >= TUTORIAL_VERSION) return !view.tutorialPrompt;
    return view.tutorialPrompt || isAnswered;
  },
};
