import type { Subscription } from 'xstate';
import type { AnyMenu, Menu } from '../../machines/core/menu.types.ts';
import { createRecorder } from '../../machines/core/recording/recorder.ts';
import type { Recording } from '../../machines/core/recording/recording.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { ownFeaturesOf } from '../../machines/core/tooling/owners.ts';
import { type Tap, tapsOf } from '../../machines/core/tooling/taps.ts';
import { button, h } from './dom.ts';
import { frame, tabbed } from './frame.ts';
import { actorFor } from './history/following.ts';
import { createHistory } from './history/history.ts';
import type { Observed } from './history/history.types.ts';
import { actorsPanel } from './panels/actors.ts';
import { contextPanel } from './panels/context.ts';
import { faultsPanel } from './panels/faults.ts';
import { pageMapPanel } from './panels/page-map.ts';
import { playbackPanel } from './panels/playback.ts';
import { sendPanel } from './panels/send.ts';
import { statechartPanel } from './panels/statechart.ts';
import { timelinePanel } from './panels/timeline.ts';
import { type TestSource, testFor } from './save-test.ts';
import { split } from './split.ts';
import { connectToStately } from './stately.ts';

export interface InspectorOptions {
  /** The element that the inspector fills. By default it takes the right half of the window. */
  container?: Element;
  /** How many entries the timeline keeps. By default 1,000. */
  maxEvents?: number;
  /** Where "Open in Stately" goes, for a copy of that viewer that you host. */
  statelyUrl?: string;
  /** Where a saved test imports the game's options from. By default `menuOptions` from `./menu-options.ts`. */
  testOptions?: TestSource;
  onClose?(): void;
}

export interface Inspector {
  /** The run so far. Undefined if the menu started before the inspector was attached. */
  recording(): Recording | undefined;
  close(): void;
}

function download(name: string, text: string) {
  h('a', {
    href: `data:application/octet-stream,${encodeURIComponent(text)}`,
    download: name,
  }).click();
}

/**
 * Shows a menu's actors, charts and events beside it. Attach it before `menu.start()` to record
 * the whole run. It makes no request unless "Open in Stately" is pressed.
 */
export function attachInspector(inspected: AnyMenu, options: InspectorOptions = {}): Inspector {
  // The cast is safe: the panels send only what the charts accept, and check that a feature's
  // fields exist.
  const menu = inspected as Menu;
  const { taps } = tapsOf(menu);
  let nextFrame: number | undefined;
  let watching: Subscription | undefined;
  let stately: Awaited<ReturnType<typeof connectToStately>> | undefined;

  function redraw() {
    nextFrame ??= requestAnimationFrame(() => {
      nextFrame = undefined;
      follow();
      record.textContent = recorder.isRecording() ? 'Save recording' : 'Restart and record';
      saveTest.disabled = !recorder.isRecording();
      for (const panel of [playback, ...panels]) panel.update();
    });
  }

  const { plan, members } = internalsOf(menu);
  const charts = members.filter(
    ({ id, logic }) => logic && plan.features.some((each) => each.id === id),
  );
  // The game's own, then the engine's features, and the core's plumbing last.
  const order = [
    ...charts.filter(({ isGameOwned }) => isGameOwned),
    ...charts.filter(({ isGameOwned }) => !isGameOwned),
    ...members,
  ].map(({ id }) => id);
  const history = createHistory(menu, options.maxEvents ?? 1000, redraw);
  const first = [...ownFeaturesOf(menu).map(({ id }) => id), 'loading'].find((id) =>
    charts.some((chart) => chart.id === id),
  );
  const selection: Observed['selection'] = { actor: first ?? 'navigation', isFollowing: true };
  const observed: Observed = {
    entries: history.entries,
    selection,
    select(change) {
      Object.assign(selection, change);
      redraw();
    },
    world: () => selection.moment?.world ?? history.world(),
    now: history.world,
  };

  function follow() {
    if (!selection.isFollowing || selection.moment) return;
    // A load's entry is still growing while later ones come.
    const latest = history.entries.slice(-20).toSorted((a, b) => b.version - a.version);
    selection.actor = latest.map((entry) => actorFor(menu, entry)).find(Boolean) ?? selection.actor;
  }

  function watch() {
    watching?.unsubscribe();
    watching = menu.actor.system.inspect((event) => {
      history.hear(event);
      stately?.hear(event);
    });
    history.adopt(menu.actor);
    observed.select({ moment: undefined });
  }

  const faults = faultsPanel(menu);
  const tap: Tap = { start: watch, call: faults.call };
  taps.add(tap).add(history.tap);
  window.addEventListener('pointerup', history.hearPointer, true);
  // The recorder's tap is added after the faults' tap, so that it records injected faults too.
  const recorder = createRecorder(menu);

  const record = button('', () => {
    const recording = recorder.recording();
    if (recording) return download('menu-recording.json', JSON.stringify(recording));
    menu.stop();
    menu.start();
  });

  const saveTest = button('Save as a test', () => {
    const [recording, { testOptions = { from: './menu-options.ts', name: 'menuOptions' } }] = [
      playback.played() ?? recorder.recording(),
      options,
    ];
    if (recording) download('menu.test.js', testFor(menu, recording, testOptions));
  });
  const playback = playbackPanel(menu, redraw);

  async function openStately() {
    stately?.stop();
    stately = await connectToStately(menu.actor, options.statelyUrl);
  }

  function close() {
    void playback.leave();
    watching?.unsubscribe();
    history.release();
    stately?.stop();
    recorder.stop();
    taps.delete(tap);
    taps.delete(history.tap);
    window.removeEventListener('pointerup', history.hearPointer, true);
    faults.release();
    if (nextFrame !== undefined) cancelAnimationFrame(nextFrame);
    remove();
    options.onClose?.();
  }

  const actors = actorsPanel(observed, [...new Set(order)]);
  const picture = tabbed(
    { Chart: statechartPanel(observed, download), Pages: pageMapPanel(menu, observed) },
    redraw,
  );
  const timeline = timelinePanel(observed, {
    actorFor: (entry) => actorFor(menu, entry),
    isGames: ({ actor }) => ownFeaturesOf(menu).some(({ id }) => id === actor),
  });
  const details = tabbed(
    { Context: contextPanel(observed), Send: sendPanel(menu, observed), Services: faults },
    redraw,
  );
  const panels = [actors, picture, timeline, details];
  const header = h(
    'header',
    { class: 'bar' },
    h('b', {}, 'Inspector'),
    playback.opener,
    record,
    saveTest,
    button('Open in Stately', openStately),
    button('Close', close),
    playback.node,
  );
  const panes = split(
    [
      split([actors.node, picture.node], { name: "The actors' width", isRow: true, at: 20 }),
      split([timeline.node, details.node], { name: "The timeline's width", isRow: true, at: 64 }),
    ],
    { name: "The chart's height", isRow: false, at: 46 },
  );
  const remove = frame(h('div', { class: 'column' }, header, panes), options.container);
  watch();
  return { recording: recorder.recording, close };
}
