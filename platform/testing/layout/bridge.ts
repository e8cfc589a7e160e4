// The in-browser half of the layout audit.
import { languagesOf } from '../checks/translations.ts';
import { nextFrame, rootIn } from '../drivers/dom.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import { unseenFocus } from './focus.ts';
import { type Fault, measure, textsIn } from './measure.ts';

/** English with a third more letters in each word. */
export const PSEUDO = 'pseudo';

interface Axe {
  run(
    node: Element,
    options: object,
  ): Promise<{ violations: { id: string; help: string; nodes: { element?: Element }[] }[] }>;
}

const lengthened = (text: string) =>
  text.replace(/\p{L}{3,}/gu, (word) => word + word.slice(-Math.round(word.length / 3)));

export function createLayoutBridge(script: ScriptedMenu) {
  const { menu } = script;
  const originals = new Map<Text, string>();
  let faults: Fault[] = [];
  let unmark = () => {};

  const frontOf = () =>
    [...rootIn(document.body).querySelectorAll('[data-page], [data-layer]')].at(-1);

  async function setLanguage(value: string) {
    if (menu.getView().language.code === value) return;
    const before = script.pending();
    menu.send({ type: 'settings.change', key: 'Language', value });
    await script.idle();
    for (const service of ['loadStrings', 'storeSettings'])
      if (script.pending().includes(service) && !before.includes(service))
        await script.settle(service);
  }

  async function axeFaults(front: Element): Promise<Fault[]> {
    const { axe } = globalThis as { axe?: Axe };
    // The `region` rule is about the whole document, which belongs to the game.
    const rules = { region: { enabled: false } };
    const { violations = [] } = (await axe?.run(front, { rules, elementRef: true })) ?? {};
    return violations.map(({ id, help, nodes }) => ({
      kind: 'axe',
      what: `${help} (${id}).`,
      node: nodes[0]?.element ?? front,
    }));
  }

  return {
    languages: () => languagesOf(menu).map(({ code }) => code),
    async dress(language: string, textScale: number) {
      unmark();
      for (const [text, data] of originals) if (text.data === lengthened(data)) text.data = data;
      originals.clear();
      await setLanguage(language === PSEUDO ? 'EN' : language);
      const ours = rootIn(document.body).querySelector<HTMLElement>('.mm');
      if (ours) ours.style.setProperty('--_scale', String(textScale));
      else document.documentElement.style.fontSize = `${textScale * 100}%`;
      await nextFrame();
      const front = frontOf();
      for (const animation of (ours ?? document.body).getAnimations({ subtree: true }))
        animation.cancel();
      for (const text of front && language === PSEUDO ? textsIn(front) : []) {
        originals.set(text, text.data);
        text.data = lengthened(text.data);
      }
    },
    async inspect(withAxe: boolean) {
      const front = frontOf();
      if (!front) throw new Error('The view shows no element with data-page or data-layer.');
      faults = [
        ...measure(front),
        ...(withAxe ? await axeFaults(front) : []),
        ...(await unseenFocus(menu, front)),
      ];
      return faults.map(({ kind, what }) => ({ kind, what }));
    },
    /** Frames one of the faults that were last found, for a screenshot. */
    mark(index: number) {
      unmark();
      const node = faults[index]?.node;
      node?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      const { x = 0, y = 0, width = 0, height = 0 } = node?.getBoundingClientRect() ?? {};
      const frame = document.body.appendChild(document.createElement('div'));
      const place = `left: ${Math.min(x, innerWidth - 8)}px; top: ${Math.min(y, innerHeight - 8)}px; width: ${width}px; height: ${height}px`;
      frame.style.cssText = `position: fixed; z-index: 2147483647; pointer-events: none; outline: 3px solid #f0f; box-shadow: 0 0 0 5px #fff; ${place}`;
      unmark = () => frame.remove();
    },
  };
}

export type LayoutBridge = ReturnType<typeof createLayoutBridge>;
