import { own } from '../../../core/json.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import { HANDLE_STEP } from '../../../core/pages/values.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { Installer } from './installer.ts';
import type { FloatingScreen } from './mod.types.ts';
import { storedId } from './names.ts';

function isDue(
  { during = 'always' }: FloatingScreen,
  { scene, hidden, loading }: MenuState,
): boolean {
  const now = !scene || loading ? 'menu' : hidden ? 'play' : 'pause';
  return during === 'always' || during === now || (during === 'scene' && now !== 'menu');
}

export function createScreen(
  { mod, menu, names, adopt, refresh }: Installer,
  screen: FloatingScreen,
) {
  const id = `${mod.id}/screen ${screen.id}`;
  const content = adopt(screen.content, screen.id);
  const key = `screen.${storedId(mod)}.${screen.id}`;
  let isVisible = true;

  function placeIn({ settings }: Pick<MenuState, 'settings'>): [x: number, y: number] {
    const stored = own(settings, key);
    const [x, y] =
      Array.isArray(stored) && stored.length === 2 && stored.every(Number.isFinite)
        ? stored
        : [screen.x ?? 100, screen.y ?? 50];
    return [x, y];
  }

  function onMove(dx: number, dy: number) {
    const [x, y] = placeIn(menu.getView());
    const value = [x + dx * HANDLE_STEP, y + dy * HANDLE_STEP].map((percent) =>
      Math.min(100, Math.max(0, percent)),
    );
    menu.send({ type: 'settings.change', key, value });
  }

  function build(state: MenuState): Element[] {
    if (!isVisible || !isDue(screen, state)) return [];
    const [x, y] = placeIn(state);
    const style = {
      width: `${screen.width ?? 16}em`,
      height: screen.height ? `${screen.height}em` : 'auto',
    };
    const handle: Element = { type: 'handle', id: `${id}/handle`, name: t('mods.move'), onMove };
    return [
      {
        type: 'screen',
        id,
        name: names.text(screen.name, state),
        x,
        y,
        style,
        elements: [screen.movable && handle, ...content(state)],
      },
    ];
  }

  function setVisible(visible: boolean) {
    isVisible = visible;
    refresh();
  }
  return { build, handle: { setVisible } };
}
