import { messageOf } from '../../../machines/core/errors/unknown-error.ts';
import { isObject } from '../../../machines/core/json.ts';
import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import { notesOf, startPlayer } from '../../../machines/core/recording/player.ts';
import {
  glanceAt,
  parseJson,
  type RecordedStep,
  type Recording,
  readRecording,
} from '../../../machines/core/recording/recording.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { button, h, type Panel } from '../dom.ts';
import { payloadOf } from '../history/words.ts';

interface Opened {
  recording: Recording;
  /** The first line of a problem's message, or "A recording". */
  title: string;
  /** Where playback can pause: after how many recorded steps, and what has just happened there. */
  stops: { position: number; says: string }[];
}

function wordsOf(step: RecordedStep): string {
  if (step.type === 'timer') return `the ${step.name} delay passes`;
  if (step.type === 'event' || step.type === 'report')
    return `${step.event.type} ${payloadOf(step.event, 120)}`.trim();
  return `${step.service} ${step.type === 'done' ? 'finishes' : 'fails'}`;
}

/** Takes a recording, a problem, or a list or report of problems, of which it opens the first. */
function read(text: string): Opened {
  const whole = parseJson(text);
  const [data] = [isObject(whole) && 'problems' in whole ? whole.problems : whole].flat();
  if (data === undefined) throw new Error('This list has no problems.');
  const problem = isObject(data) && 'path' in data ? data : undefined;
  if (isObject(data) && 'do' in data)
    throw new Error('This is only a path. Save the whole problem, with JSON.stringify(problem).');
  const recording = readRecording(Object(problem ? problem.recording : data));
  const starts = recording.steps.flatMap((step, index) =>
    !problem || step.says ? { index, says: step.says ?? wordsOf(step) } : [],
  );
  const endOf = (place: number) => starts[place]?.index ?? recording.steps.length;
  return {
    recording,
    title: problem ? `Found then: ${String(problem.message).split('\n')[0]}` : 'A recording',
    stops: [
      { position: endOf(0), says: 'the start' },
      ...starts.map(({ says }, place) => ({ position: endOf(place + 1), says })),
    ],
  };
}

/**
 * Cuts the menu off from its preferences and notes, because a menu stores pending changes when it
 * stops and a replay must store nothing. Returns a function that undoes this.
 */
function isolate(menu: AnyMenu, recording: Recording) {
  const { platform } = internalsOf(menu).plan;
  const { preferences, notes } = platform;
  Object.assign(platform, {
    preferences: { read: async () => null, write: async () => {} },
    notes: notesOf(recording),
  });
  return () => Object.assign(platform, { preferences, notes });
}

/**
 * Steps through a problem's path or a recording on the game's own menu, so the game's view shows
 * each step.
 */
export function playbackPanel(
  menu: AnyMenu,
  redraw: () => void,
): Panel & {
  opener: HTMLElement;
  leave(): Promise<unknown>;
  /** The part of the open recording that has been played so far. */
  played(): Recording | undefined;
} {
  let current:
    | (Opened & { stop: number; player: ReturnType<typeof startPlayer>; restore(): void })
    | undefined;
  let [queue, failure]: [Promise<unknown>, string] = [Promise.resolve(), ''];

  /** Commands run one at a time, because each waits for the menu. */
  function enqueue(work: () => Promise<unknown>) {
    failure = '';
    queue = queue
      .then(work)
      .catch((error) => {
        failure = messageOf(error);
      })
      .then(redraw);
    return queue;
  }

  async function goTo(stop: number) {
    const position = current?.stops[stop]?.position;
    if (!current || position === undefined) return;
    if (position < current.player.getPosition()) {
      await current.player.stop();
      current.player = startPlayer(menu, current.recording);
    }
    while (current.player.getPosition() < position) await current.player.next();
    current.stop = stop;
  }

  async function end() {
    await (current?.player ?? menu).stop();
    current?.restore();
    current = undefined;
  }

  async function open(file: File) {
    const opened = read(await file.text());
    await end();
    current = {
      ...opened,
      stop: 0,
      restore: isolate(menu, opened.recording),
      player: startPlayer(menu, opened.recording),
    };
    await goTo(0);
  }

  const leave = () => enqueue(async () => current && end().then(menu.start));
  const picker = h('input', { type: 'file', hidden: true });
  picker.onchange = () => {
    const file = picker.files?.[0];
    if (file) void enqueue(() => open(file)).then(() => Object.assign(picker, { value: '' }));
  };
  const move = (label: string, to: (stop: number, last: number) => number) =>
    button(label, () =>
      enqueue(async () => current && goTo(to(current.stop, current.stops.length - 1))),
    );
  const previous = move('Previous', (stop) => stop - 1);
  const onward = [move('Next', (stop) => stop + 1), move('To the end', (_, last) => last)];
  const controls = h(
    'span',
    { class: 'bar' },
    previous,
    ...onward,
    button('Back to the game', leave),
  );
  const dismiss = h(
    'span',
    {},
    button('Dismiss', () => enqueue(async () => {})),
  );
  const [title, status] = [h('b'), h('output')];
  const node = h(
    'section',
    { class: 'playback', 'aria-label': 'Playback' },
    title,
    dismiss,
    controls,
    status,
  );

  return {
    node,
    leave,
    played: () =>
      current && {
        ...current.recording,
        steps: current.recording.steps.slice(0, current.player.getPosition()),
        end: glanceAt(menu),
      },
    opener: h(
      'span',
      {},
      picker,
      button('Open…', () => picker.click()),
    ),
    update() {
      node.hidden = !current && !failure;
      [controls.hidden, dismiss.hidden] = [!current, !failure];
      previous.disabled = current?.stop === 0;
      for (const each of onward) each.disabled = current?.stop === (current?.stops.length ?? 0) - 1;
      title.textContent = failure || (current?.title ?? '');
      const step =
        current &&
        `Step ${current.stop} of ${current.stops.length - 1}: ${current.stops[current.stop]?.says}`;
      const [difference] = current?.player.differences ?? [];
      const change = difference && `The menu no longer does what it did then. ${difference}`;
      status.textContent = [step, change].filter(Boolean).join('\n');
    },
  };
}
