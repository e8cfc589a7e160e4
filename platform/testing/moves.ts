import type { ErrorCode } from '../../machines/core/errors/error-messages.ts';
import type { Value } from '../../machines/core/pages/element.events.ts';
import type { ElementView } from '../../machines/core/pages/element.types.ts';
import { isControl } from '../../machines/core/pages/values.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import type { MenuView } from '../../machines/core/view.types.ts';
import type { MenuEvent } from '../../machines/core/vocabulary.ts';
import type { ScriptedMenu } from './scripted-menu.ts';
import type { Step } from './steps.ts';

/** A list's rows behave alike, so only this many are tried, and any that opens a page. */
export const LIST_ROWS = 2;
/** Delays that only animate or repeat. They pass while another is waited for. */
const BACKGROUND_TIMERS = [
  'blink',
  'second',
  'clickGap',
  'repeatDelay',
  'repeatRate',
  'sign',
  'warning',
  'secondPress',
  'logo',
  'roll',
  'rollHold',
  'toast',
];
/** Failures that lead somewhere other than any failure does. */
const FAULTS: Record<string, ErrorCode[]> = {
  saveScene: ['storage-full', 'conflict', 'not-found'],
  copyFile: ['storage-full'],
  checkAccess: ['no-permission'],
};

export function flatten(elements: readonly ElementView[], listRows = Infinity): ElementView[] {
  return elements.flatMap((element) => {
    const children = (element.children ?? []).slice(
      0,
      element.type === 'list' ? listRows : undefined,
    );
    return [element, ...flatten(children, listRows)];
  });
}

/** The elements that the player is dealing with: the innermost layer's, or else the page's. */
export function inFront({
  ready,
  hidden,
  layers,
  page,
  screens,
}: MenuView): readonly ElementView[] {
  if (!ready || hidden) return [];
  return layers.length > 0 ? layers.slice(-1) : [...page.elements, ...screens];
}

export const isUsable = (element: ElementView) => isControl(element) && !element.disabled;
export const foregroundTimers = ({ clock }: ScriptedMenu) =>
  clock.timers().filter((name) => !BACKGROUND_TIMERS.includes(name));

function valuesToTry({
  type,
  options,
  value,
  min,
  max,
  variant,
}: ElementView): Value[] | undefined {
  if (type === 'tabs' || type === 'option') return options?.map((option) => option.value);
  if (type === 'slider') return [min ?? 0, max ?? 1];
  if (type === 'numberInput') return [max ?? Number(value) + 1];
  if (type === 'textInput') return variant === 'color' ? ['#123456'] : ['Test', ''];
  return undefined;
}

function movesOn(element: ElementView): Step[] {
  const { id } = element;
  const name = `"${element.label || id}"`;
  const values = valuesToTry(element)?.filter((value) => value !== element.value);
  return (
    values?.map(
      (value): Step => ({
        do: 'change',
        id,
        value,
        says: `set ${name} to ${JSON.stringify(value)}`,
      }),
    ) ?? [{ do: 'press', id, says: `press ${name}` }]
  );
}

function captureMoves({ rebinding, bindings }: MenuView): Step[] {
  const device = rebinding?.device ?? 'key';
  const codes = [
    device === 'key' ? 'F7' : 'Button11',
    bindings['menu.pause']?.[device]?.code ?? [],
  ].flat();
  return codes.map((code) => ({ do: 'key', device, code, says: `press ${code}` }));
}

/** All the clicks are one move, as nothing shows until the last. */
function secretMoves(menu: ScriptedMenu['menu']): Step[] {
  const secret = menu.actor.system.get('secret')?.getSnapshot().context;
  const hasTitle = flatten(inFront(menu.getView())).some(({ type }) => type === 'title');
  if (!secret?.example || !hasTitle) return [];
  const times: number = secret.clicks;
  return [
    { do: 'send', event: { type: 'title.click' }, times, says: `click the title ${times} times` },
  ];
}

/** What a player, or the game with its own `events`, can do now. */
export function playerMoves({ menu }: ScriptedMenu, events: readonly MenuEvent[]): Step[] {
  const view = menu.getView();
  if (!view.ready) return [];
  const sent = events.map(
    (event): Step => ({ do: 'send', event, says: `the game sends ${JSON.stringify(event)}` }),
  );
  if (view.hidden) return [{ do: 'pause', says: 'pause' }, ...sent];
  // No press counts until the `quiet` delay has passed.
  if ('isGuarded' in view && view.isGuarded) return sent;
  const { grid, find } = internalsOf(menu).surface();
  const tried = new Set(flatten(inFront(view), LIST_ROWS));
  const leadsSomewhere = ({ id }: ElementView) =>
    [find(id)?.element.send ?? []].flat().some(({ type }) => type === 'page.show');
  const controls = flatten(inFront(view)).filter(
    (element) => grid.stops.has(element.id) && (tried.has(element) || leadsSomewhere(element)),
  );
  const isCapturing = view.rebinding && !view.rebinding.refusal;
  // The Back button sends the same intent.
  const back: Step[] = grid.stops.has('page.back') ? [] : [{ do: 'back', says: 'go back' }];
  const keys = isCapturing ? captureMoves(view) : back;
  return [...controls.flatMap(movesOn), ...keys, ...secretMoves(menu), ...sent];
}

/** Every outcome of each service and delay that is under way. */
export function worldMoves(script: ScriptedMenu): Step[] {
  const { loading } = script.menu.getView();
  const steps = [...new Set(script.pending())].flatMap((service): Step[] => [
    { do: 'settle', service, says: `${service} finishes` },
    ...(FAULTS[service] ?? [undefined]).map(
      (code): Step => ({
        do: 'fail',
        service,
        code,
        says: `${service} fails${code ? ` with ${code}` : ''}`,
      }),
    ),
  ]);
  if (script.pending().includes('loadScene') && loading) {
    // Once it has begun, the loader also steps back.
    for (const value of loading.percent === 100 ? [0.2] : [loading.percent > 0 ? 0.2 : 0.5, 1])
      steps.push({ do: 'progress', value, says: `the loader reports ${value}` });
  }
  return [
    ...steps,
    ...foregroundTimers(script).map(
      (timer): Step => ({ do: 'wait', timer, says: `the ${timer} delay passes` }),
    ),
  ];
}
