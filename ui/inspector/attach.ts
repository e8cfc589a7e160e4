import type { Subscription } from 'xstate';
import type { AnyMenu, Menu } from '../../machines/core/menu.types.ts';
import { createRecorder } from '../../machines/core/recording/recorder.ts';
import type { Recording } from '../../machines/core/recording/recording.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { type Tap, tapsOf } from '../../machines/core/tooling/taps.ts';
import { button, h, type Panel } from './dom.ts';
import { createHistory, type Observed } from './history.ts';
import { actorsPanel } from './panels/actors.ts';
import { contextPanel } from './panels/context.ts';
import { faultsPanel } from './panels/faults.ts';
import { pageMapPanel } from './panels/page-map.ts';
import { playbackPanel } from './panels/playback.ts';
import { sendPanel } from './panels/send.ts';
import { statechartPanel } from './panels/statechart.ts';
import { timelinePanel } from './panels/timeline.ts';
import { type TestSource, testFor } from './save-test.ts';
import { connectToStately } from './stately.ts';
import { styles } from './styles.ts';

export interface InspectorOptions {
  /** The element that the inspector fills. By default it takes the right half of the window. */
  container?: Element;
  /** How many events the timeline keeps. By default 1,000. */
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

/** `html` is positioned, so that a menu that would cover the viewport covers only the left half. */
const MAKE_ROOM =
  'html { position: relative; width: 50%; min-height: 100%; margin-right: auto } body > * { --_position: absolute !important }';

function download(name: string, text: string) {
  h('a', {
    href: `data:application/octet-stream,${encodeURIComponent(text)}`,
    download: name,
  }).click();
}

function tabbed(panels: Record<string, Panel>, className: string, onChange: () => void): Panel {
  let [chosen] = Object.values(panels);
  const tabs = Object.entries(panels).map(([name, panel]) => {
    const choose = () => {
      chosen = panel;
      onChange();
    };
    return { panel, tab: button(name, choose) };
  });
  const node = h(
    'section',
    { class: `column ${className}` },
    h('div', { class: 'bar' }, ...tabs.map(({ tab }) => tab)),
  );
  return {
    node,
    update() {
      for (const { panel, tab } of tabs) {
        tab.setAttribute('aria-pressed', String(panel === chosen));
        if (panel !== chosen) panel.node.remove();
        else if (!panel.node.isConnected) node.append(panel.node);
      }
      chosen?.update();
    },
  };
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
  let frame: number | undefined;
  let watching: Subscription | undefined;
  let stately: Awaited<ReturnType<typeof connectToStately>> | undefined;

  function redraw() {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      if (!hasChosen)
        observed.selection.actor = history.lastMoved(followed) ?? observed.selection.actor;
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
  /** Until the developer chooses a chart, whichever of these has last moved shows. */
  const followed = [...charts.flatMap(({ id, isGameOwned }) => (isGameOwned ? id : [])), 'loading'];
  let hasChosen = false;
  const history = createHistory(options.maxEvents ?? 1000, redraw);
  const observed: Observed = {
    history,
    selection: {
      actor: followed.find((id) => order.includes(id)) ?? 'navigation',
    },
    select(change) {
      hasChosen ||= 'actor' in change;
      Object.assign(observed.selection, change);
      redraw();
    },
    world: () => observed.selection.entry?.world ?? history.world(),
  };

  function watch() {
    watching?.unsubscribe();
    watching = menu.actor.system.inspect((event) => {
      history.hear(event);
      stately?.hear(event);
    });
    history.adopt(menu.actor);
    observed.select({ entry: undefined });
  }

  const faults = faultsPanel(menu);
  const tap: Tap = {
    start: watch,
    call: faults.call,
    send(event) {
      history.noteSent(event);
      return true;
    },
  };
  taps.add(tap);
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
    faults.release();
    if (frame !== undefined) cancelAnimationFrame(frame);
    host.remove();
    room?.remove();
    options.onClose?.();
  }

  const panels = [
    actorsPanel(observed, [...new Set(order)]),
    tabbed(
      { Chart: statechartPanel(observed, download), Pages: pageMapPanel(menu, observed) },
      'main',
      redraw,
    ),
    timelinePanel(observed),
    tabbed(
      { Context: contextPanel(observed), Send: sendPanel(menu, observed), Services: faults },
      '',
      redraw,
    ),
  ];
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
  const place = options.container
    ? 'height: 100%'
    : 'position: fixed; inset: 0 0 0 50%; z-index: 2147483647';
  const host = h('aside', {
    'data-mm-ignore': '',
    'aria-label': 'Inspector',
    style: `all: initial; display: block; container-type: inline-size; ${place}`,
  });
  host
    .attachShadow({ mode: 'open' })
    .append(
      h('style', {}, styles),
      h('div', { class: 'inspector' }, header, ...panels.map(({ node }) => node)),
    );
  (options.container ?? document.body).append(host);
  const room = options.container ? undefined : document.head.appendChild(h('style', {}, MAKE_ROOM));
  watch();
  return { recording: recorder.recording, close };
}
