import { messageOf } from '../../../machines/core/errors/unknown-error.ts';
import { isObject } from '../../../machines/core/json.ts';
import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import { startPlayer } from '../../../machines/core/recording/player.ts';
import {
  glanceAt,
  parseJson,
  type RecordedStep,
  type Recording,
  readRecording,
} from '../../../machines/core/recording/recording.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { button, h, type Panel } from '../dom.ts';

interface Opened {
  recording: Recording;
  /** What is wrong, for a problem. */
  title: string;
  /** After how many recorded steps it can stand still, and what has just happened there. */
  stops: { position: number; says: string }[];
}

function wordsOf(step: RecordedStep): string {
  if (step.type === 'timer') return `the ${step.name} delay passes`;
  if (step.type === 'event' || step.type === 'report') return JSON.stringify(step.event);
  return `${step.service} ${step.type === 'done' ? 'finishes' : 'fails'}`;
}

/** Takes a recording, a problem, or a list of problems, of which it opens the first. */
function read(text: string): Opened {
  const [data] = [parseJson(text)].flat();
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

/** A menu stores what is left as it stops, and none of a replay may be stored. */
function isolate(menu: AnyMenu) {
  const { platform } = internalsOf(menu).plan;
  const { preferences, notes } = platform;
  Object.assign(platform, {
    preferences: { read: async () => null, write: async () => {} },
    notes: undefined,
  });
  return () => Object.assign(platform, { preferences, notes });
}

/** Steps through a problem's path or a recording on the game's own menu, whose view goes on drawing it. */
export function playbackPanel(
  menu: AnyMenu,
  redraw: () => void,
): Panel & {
  opener: HTMLElement;
  leave(): Promise<unknown>;
  /** As much of what is open as has been played. */
  played(): Recording | undefined;
} {
  let now:
    | (Opened & { stop: number; player: ReturnType<typeof startPlayer>; restore(): void })
    | undefined;
  let [queue, failure]: [Promise<unknown>, string] = [Promise.resolve(), ''];

  /** One at a time, since each waits for the menu. */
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
    const position = now?.stops[stop]?.position;
    if (!now || position === undefined) return;
    if (position < now.player.getPosition()) {
      await now.player.stop();
      now.player = startPlayer(menu, now.recording);
    }
    while (now.player.getPosition() < position) await now.player.next();
    now.stop = stop;
  }

  async function end() {
    await (now?.player ?? menu).stop();
    now?.restore();
    now = undefined;
  }

  async function open(file: File) {
    const opened = read(await file.text());
    await end();
    now = {
      ...opened,
      stop: 0,
      restore: isolate(menu),
      player: startPlayer(menu, opened.recording),
    };
    await goTo(0);
  }

  const leave = () => enqueue(async () => now && end().then(menu.start));
  const picker = h('input', { type: 'file', hidden: true });
  picker.onchange = () => {
    const file = picker.files?.[0];
    if (file) void enqueue(() => open(file)).then(() => Object.assign(picker, { value: '' }));
  };
  const move = (label: string, to: (stop: number, last: number) => number) =>
    button(label, () => enqueue(async () => now && goTo(to(now.stop, now.stops.length - 1))));
  const controls = h(
    'span',
    { class: 'bar' },
    move('Previous', (stop) => stop - 1),
    move('Next', (stop) => stop + 1),
    move('To the end', (_, last) => last),
    button('Back to the game', leave),
  );
  const [title, status] = [h('b'), h('output')];
  const node = h(
    'section',
    { class: 'playback', 'aria-label': 'Playback' },
    title,
    controls,
    status,
  );

  return {
    node,
    leave,
    played: () =>
      now && {
        ...now.recording,
        steps: now.recording.steps.slice(0, now.player.getPosition()),
        end: glanceAt(menu.getView()),
      },
    opener: h(
      'span',
      {},
      picker,
      button('Open…', () => picker.click()),
    ),
    update() {
      node.hidden = !now && !failure;
      controls.hidden = !now;
      title.textContent = failure || (now?.title ?? '');
      const step =
        now && `Step ${now.stop} of ${now.stops.length - 1}: ${now.stops[now.stop]?.says}`;
      const [difference] = now?.player.differences ?? [];
      const change = difference && `The menu no longer does what it did then. ${difference}`;
      status.textContent = [step, change].filter(Boolean).join('\n');
    },
  };
}
