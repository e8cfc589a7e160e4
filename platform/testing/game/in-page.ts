// These functions are sent to the game's page as text, so that the game ships none of them. Each
// must use nothing from outside itself.
import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import type { Internals } from '../../../machines/core/runtime/internals.ts';
import type { AnyView } from '../../../machines/core/view.types.ts';

export interface Report {
  message: string;
  stack?: string;
}

interface Helper {
  errors: Report[];
  note(error: unknown): void;
  pressPad(code: string): Promise<void>;
}

type Host = typeof globalThis & { __menuMachinesGame: Helper };

/** Runs before the game. It keeps the errors that are logged, and gives the page a pad to press. */
export function prepare() {
  const errors: Report[] = [];
  function note(error: unknown) {
    const { message = String(error), stack } = Object(error);
    errors.push({ message, stack });
  }
  // Without an `onError`, the menu logs what its callbacks throw.
  const log = console.error;
  console.error = (...parts: unknown[]) => {
    for (const part of parts) if (part instanceof Error) note(part);
    log(...parts);
  };

  const buttons = Array.from({ length: 17 }, () => ({ pressed: false, touched: false, value: 0 }));
  const pad = {
    index: 0,
    id: 'Pad',
    mapping: 'standard',
    connected: true,
    buttons,
    axes: [0, 0, 0, 0],
  };
  let isPlugged = false;
  async function frames() {
    for (let count = 0; count < 2; count++) await new Promise(requestAnimationFrame);
  }

  async function pressPad(code: string) {
    if (!isPlugged) {
      isPlugged = true;
      Object.assign(navigator, { getGamepads: () => [pad] });
      dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad: pad }));
      await frames();
    }
    const [, kind, index, sign] = /^(Button|Axis)(\d+)([+-]?)$/.exec(code) ?? [];
    for (const value of [1, 0]) {
      if (kind === 'Axis') pad.axes[Number(index)] = sign === '-' ? -value : value;
      else buttons[Number(index)] = { pressed: value > 0, touched: value > 0, value };
      await frames();
    }
  }

  Object.assign(globalThis, { __menuMachinesGame: { errors, note, pressPad } });
}

export const pressPad = (code: string) => (globalThis as Host).__menuMachinesGame.pressPad(code);

export const takeErrors = () => (globalThis as Host).__menuMachinesGame.errors.splice(0);

/** Reads a menu as plain data. Undefined if it is not a menu. */
export function readMenu(menu: AnyMenu | undefined) {
  const internals: Internals | undefined = Object(menu)[Symbol.for('menu-machines.internals')];
  if (!menu || !internals) return undefined;
  const { hooks, life, surface } = internals;
  hooks.error ??= (globalThis as Host).__menuMachinesGame.note;
  const view: AnyView & { isGuarded?: boolean } = menu.getView();
  const { ready, hidden, stack, page, layers, screens, focus, moving, language, bindings } = view;
  const { loading, saves, rebinding, scene } = view;
  const busy = [
    !ready && 'starting',
    !life.isRunning() && 'stopped',
    loading && !loading.error && 'loading',
    layers.length === 0 && ['saving', 'writing'].some(life.bus.hasTag) && 'saving',
    saves?.status === 'scanning' && 'listing the saves',
    view.isGuarded && 'holding input back',
  ].find((reason) => typeof reason === 'string');
  const controls = [...surface().grid.stops.keys()].map((id) => {
    const { next, send = [] } = surface().find(id)?.element ?? {};
    return { id, next, sends: [send].flat().map(({ type }) => type) };
  });
  const shown = { ready, hidden, stack, page, layers, screens, focus, moving, language, bindings };
  const plain: typeof shown = JSON.parse(JSON.stringify(shown));
  const isCapturing = Boolean(rebinding && !rebinding.refusal);
  return {
    view: plain,
    controls,
    busy,
    isCapturing,
    hasScene: Boolean(scene),
    loadError: loading?.error?.message,
  };
}

export type MenuReading = NonNullable<ReturnType<typeof readMenu>>;

/** A long list draws only the rows in sight. This scrolls as a player would, until a control is there. */
export async function scrollTo(root: ParentNode, selector: string) {
  const front = [...root.querySelectorAll('[data-page], [data-layer]')].at(-1);
  const scrollers = [front, ...(front?.querySelectorAll('*') ?? [])].filter(
    (node) =>
      node &&
      node.scrollHeight > node.clientHeight &&
      /auto|scroll/.test(getComputedStyle(node).overflowY),
  ) as Element[];
  for (const node of scrollers)
    for (
      let top = 0;
      top < node.scrollHeight && !root.querySelector(selector);
      top += node.clientHeight || 100
    ) {
      node.scrollTo({ top, behavior: 'instant' });
      for (let count = 0; count < 2; count++) await new Promise(requestAnimationFrame);
    }
}
