import { MenuError } from '../errors/menu-error.ts';
import { messageOf } from '../errors/unknown-error.ts';
import { isSame } from '../json.ts';
import type { AnyMenu } from '../menu.types.ts';
import type { TextStore } from '../ports.ts';
import { internalsOf } from '../runtime/internals.ts';
import type { ServiceCall } from '../tooling/instrument.ts';
import { createScriptedClock, drainMicrotasks } from '../tooling/scripted-clock.ts';
import { type Tap, tapsOf } from '../tooling/taps.ts';
import type { CoreEvent } from '../vocabulary.ts';
import {
  type Answers,
  type Glance,
  glanceAt,
  type RecordedStep,
  type Recording,
  SET_ASIDE,
} from './recording.ts';

type Waiting = ServiceCall & { resolve?(output: unknown): void; reject?(error: unknown): void };

const lastOf = (answers: Answers = {}) =>
  Object.fromEntries(Object.entries(answers).map(([name, given]) => [name, given.slice(-1)]));

/** An older recording has fewer fields, and a test's options may leave out some of the game's features. */
function differenceOf(recorded: Glance, now: Glance) {
  const states = Object.entries(recorded.states ?? {}).map(([id, was]) => [
    id,
    now.states?.[id] ?? was,
  ]);
  const replayed = { ...now, states: Object.fromEntries(states) };
  const fields = Object.entries(recorded).filter(
    ([field, value]) => !isSame(value, Reflect.get(replayed, field)),
  );
  const textOf = (glance: Glance) =>
    JSON.stringify(
      Object.fromEntries(fields.map(([field]) => [field, Reflect.get(glance, field)])),
    );
  return fields.length > 0 && `recorded ${textOf(recorded)}, replayed ${textOf(replayed)}`;
}

/** Notes in memory, which begin as those of the recorded run did. */
export function notesOf({ setAside }: Recording): TextStore {
  const texts = new Map(setAside === undefined ? [] : [[SET_ASIDE, setAside]]);
  return {
    keys: () => [...texts.keys()],
    get: (key) => texts.get(key) ?? null,
    set: (key, text) => void texts.set(key, text),
    remove: (key) => void texts.delete(key),
  };
}

/**
 * Starts a stopped menu, and lets nothing reach it but a recording's steps. No service runs: each
 * gives its recorded answer.
 */
export function startPlayer(menu: AnyMenu, { steps, end, answers: firstAnswers }: Recording) {
  const [clock, waiting] = [createScriptedClock(), new Set<Waiting>()];
  /** Where the replay parts from the recording, in words. */
  const differences: string[] = [];
  let recorded: object | undefined;
  let position = 0;
  let answers = structuredClone(firstAnswers);
  // A recording without `readEarned` has level results stored with the settings.
  const predatesEarned = !steps.some((step) => 'service' in step && step.service === 'readEarned');
  // Older recordings have no steps for the services of mods, which ran for real in a replay.
  const isUnrecorded = ({ name, isGuest }: ServiceCall) =>
    isGuest && !steps.some((step) => 'service' in step && step.service === name);

  const tap: Tap = {
    clock,
    // What the game's own listeners send is in the recording already.
    send: (event) => event === recorded,
    guard(name, ask) {
      const given = answers?.[name] ?? [];
      // A view asks too, so a replay may ask less often, or more. The last answer then stands.
      return (given.length > 1 ? given.shift() : given[0]) ?? ask();
    },
    call: (call, run) =>
      new Promise((resolve, reject) => {
        if (isUnrecorded(call)) resolve(run(call));
        else if (predatesEarned && /^(read|store)Earned$/.test(call.name)) resolve(undefined);
        else waiting.add({ ...call, resolve, reject });
      }),
    listen: (call, run) => (isUnrecorded(call) ? run(call) : void waiting.add(call)),
  };

  function play(step: RecordedStep) {
    answers = { ...lastOf(answers), ...structuredClone(step.answers) };
    if (step.type === 'timer') return clock.fire(step.name);
    if (step.type === 'event') {
      recorded = step.event;
      return menu.send(step.event as CoreEvent);
    }
    const call = [...waiting].find(({ name, signal }) => name === step.service && !signal.aborted);
    if (
      !call &&
      predatesEarned &&
      step.service === 'storeSettings' &&
      'Levels' in Object(Object(step).output)
    )
      return;
    if (!call) throw new Error(`Nothing is waiting for "${step.service}".`);
    if (step.type === 'report') return call.report(step.event);
    waiting.delete(call);
    if (step.type === 'done') call.resolve?.(step.output);
    else call.reject?.(new MenuError(step.failure.code, step.failure.params));
  }

  function compare(when: string, expected: Glance | undefined) {
    const difference = expected && differenceOf(expected, glanceAt(menu));
    if (difference) differences.push(`${when}: ${difference}`);
  }

  tapsOf(menu).taps.add(tap);
  // A new menu has chosen its first states already, without the recorded answers.
  internalsOf(menu).life.remake();
  menu.start();
  if (steps.length === 0) compare('At the end', end);
  return {
    differences,
    /** How many steps have been played. */
    getPosition: () => position,
    async next() {
      const step = steps[position];
      if (!step) return;
      compare(`Before step ${++position}`, step.before);
      try {
        play(step);
      } catch (error) {
        differences.push(`Step ${position}: ${messageOf(error)}`);
      }
      await drainMicrotasks();
      if (position === steps.length) compare('At the end', end);
    },
    /** Stops the menu, and lets real events and services reach it again. */
    stop() {
      const stopping = menu.stop();
      tapsOf(menu).taps.delete(tap);
      return stopping;
    },
  };
}
