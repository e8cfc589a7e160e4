import { toFailure } from '../errors/failure.ts';
import type { AnyMenu } from '../menu.types.ts';
import { internalsOf } from '../runtime/internals.ts';
import type { ServiceCall } from '../tooling/instrument.ts';
import { type Tap, tapsOf } from '../tooling/taps.ts';
import {
  type Answers,
  FURTHER_PORTS,
  type Glance,
  glanceAt,
  OPTIONAL_PORTS,
  RECORDING_FORMAT,
  RECORDING_VERSION,
  type RecordedStep,
  type Recording,
  SET_ASIDE,
} from './recording.ts';

/** A replay runs from the start, so a recording that grows too long keeps its beginning. */
const MAX_STEPS = 50_000;

/** An event with only the names of its files, so that nothing holds on to their contents. */
export function withoutFiles<Event extends object>(
  event: Event & { files?: ArrayLike<File> },
): Event {
  const { files } = event ?? {};
  return files ? { ...event, files: Array.from(files, (file) => ({ name: file?.name })) } : event;
}

/** Records a menu from its next start on. */
export function createRecorder(menu: AnyMenu) {
  const { taps } = tapsOf(menu);
  const { plan, life, publisher } = internalsOf(menu);
  let steps: RecordedStep[] | undefined = life.isRunning() ? undefined : [];
  let cutAt: Glance | undefined;
  let hasStarted = false;
  let setAside: string | undefined;
  let firstAnswers: Answers = {};
  /** Where a guard's answers go: to the last step, or to the start. */
  let answers = firstAnswers;

  function note(step: RecordedStep) {
    if (!steps || cutAt) return;
    // Only here is the view sure to have settled: a service's result may still be on its way.
    const isAtRest =
      (step.type === 'event' || step.type === 'timer') && !publisher.isBusy() && life.isRunning();
    const before = isAtRest ? glanceAt(menu) : undefined;
    answers = {};
    if (before && steps.length >= MAX_STEPS) cutAt = before;
    else steps.push({ ...step, before, answers });
  }

  const withReportsNoted = (call: ServiceCall): ServiceCall => ({
    ...call,
    report(event) {
      if (!call.signal.aborted) note({ type: 'report', service: call.name, event });
      call.report(event);
    },
  });

  const tap: Tap = {
    start() {
      // Events sent before the first start are waiting for it, and belong to the run.
      if (hasStarted || !steps) [steps, cutAt] = [[], undefined];
      hasStarted = true;
      setAside = plan.platform.notes?.get(SET_ASIDE) ?? undefined;
      answers = firstAnswers = {};
    },
    send(event) {
      note({ type: 'event', event: withoutFiles(event) });
      return true;
    },
    guard(name, ask) {
      const answer = ask();
      if (!cutAt) answers[name] = [...(answers[name] ?? []), answer];
      return answer;
    },
    timer: (name) => note({ type: 'timer', name }),
    listen: (call, run) => run(withReportsNoted(call)),
    async call(call, run) {
      const { name: service, signal } = call;
      const noteLive = (step: RecordedStep) => signal.aborted || note(step);
      try {
        const output = await run(withReportsNoted(call));
        noteLive({ type: 'done', service, output });
        return output;
      } catch (error) {
        noteLive({ type: 'error', service, failure: toFailure(error) });
        throw error;
      }
    },
  };
  taps.add(tap);

  return {
    /** Undefined where the menu was running already, and has not been restarted since. */
    recording: (): Recording | undefined =>
      steps && {
        format: RECORDING_FORMAT,
        version: RECORDING_VERSION,
        locales: [...plan.platform.locales()],
        ports: OPTIONAL_PORTS.filter((port) => plan.platform[port]),
        canQuit: plan.platform.canQuit?.(),
        lacks: FURTHER_PORTS.filter((port) => !plan.platform[port]),
        access: plan.platform.accessPreferences?.(),
        setAside,
        answers: firstAnswers,
        steps: steps.map(({ answers = {}, ...step }) =>
          Object.keys(answers).length > 0 ? { ...step, answers } : step,
        ),
        end: cutAt ?? glanceAt(menu),
      },
    isRecording: () => steps !== undefined,
    stop: () => void taps.delete(tap),
  };
}
