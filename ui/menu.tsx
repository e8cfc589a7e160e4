import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { AnyMenu, Menu } from '../machines/core/menu.types.ts';
import type { AnyView, MenuView } from '../machines/core/view.types.ts';
import { type Components, type Scope, ScopeContext } from './context.ts';
import { drawElements } from './elements/element.tsx';
import { createFocusMirror } from './focus-mirror.ts';
import { Layer, Page } from './page.tsx';
import { createPointerListeners } from './pointer.ts';
import { classicTheme } from './theme/sheets.ts';
import { useColumnMoves } from './use-column-moves.ts';
import { useMenu } from './use-menu.ts';
import { useSheet } from './use-sheet.ts';

export interface MenuRootProps {
  menu: AnyMenu;
  /** Keep it the same object between renders. */
  components?: Components;
  /** `bubbleTheme`, `pixelTheme` or CSS of your own, to lie over the classic look. */
  theme?: string;
  /** The URL of a theme's file, to link in place of the built-in CSS. */
  stylesheet?: string;
  /** More rules, which beat the theme's. */
  css?: string;
  /** Lets whatever the game draws behind the menu show through, on every page. */
  liveScene?: boolean;
}

const NO_COMPONENTS: Components = {};

/** The page's name, or progress in quarters: every percent would drown a screen reader. */
function announcement({ hidden, page, loading, importing }: AnyView): string {
  const percent = importing?.percent ?? loading?.percent ?? 0;
  if (hidden) return '';
  return percent < 25 ? page.title : `${page.title} ${percent - (percent % 25)}%`;
}

/** The parts of the view that the root draws. Focus and the title's cursor have their own followers. */
const DRAWN = [
  'ready',
  'hidden',
  'page',
  'layers',
  'screens',
  'hints',
  'device',
  'language',
  'scene',
  'loading',
  'importing',
] as const;

function createDrawnSelector() {
  let drawn: MenuView | undefined;
  return (view: MenuView) => {
    if (!drawn || DRAWN.some((part) => view[part] !== drawn?.[part])) drawn = view;
    return drawn;
  };
}

/** Moving the focus redraws this alone. */
function FocusFollower({ menu, mirrorFocus }: Scope) {
  useMenu(menu, (view) => view.focus);
  useLayoutEffect(mirrorFocus);
  return null;
}

const Hints = ({ hints }: Pick<MenuView, 'hints'>) => (
  <p class="mm-hints" aria-hidden="true">
    {hints.map(({ control, label }) => (
      <span class="mm-hint" key={label}>
        <kbd class="mm-cap">{control}</kbd> {label}
      </span>
    ))}
  </p>
);

/** Draws a menu over its nearest positioned ancestor, or else over the viewport. */
export function MenuRoot(props: MenuRootProps) {
  const { components = NO_COMPONENTS, theme = '', stylesheet, css = '', liveScene } = props;
  // A feature's fields are read only where they are there.
  const menu = props.menu as Menu;
  const selectDrawn = useMemo(createDrawnSelector, []);
  const view = useMenu(menu, selectDrawn);
  const root = useRef<HTMLDivElement>(null);
  const { scope, listeners } = useMemo(() => {
    const { mirror, listeners } = createFocusMirror(menu, () => root.current);
    return {
      scope: { menu, components, mirrorFocus: mirror },
      listeners: { ...listeners, ...createPointerListeners(menu) },
    };
  }, [menu, components]);
  useSheet(root, stylesheet ? '' : classicTheme + theme);
  useSheet(root, css);
  useColumnMoves(menu, root);
  useLayoutEffect(scope.mirrorFocus);

  const { ready, hidden, page, language, screens } = view;
  const isShown = ready && !hidden;
  const layers = isShown ? view.layers : [];
  return (
    <ScopeContext.Provider value={scope}>
      <div
        class="mm"
        ref={root}
        lang={language.locale}
        dir={language.dir}
        data-device={view.device}
        {...listeners}
      >
        <FocusFollower {...scope} />
        {stylesheet && <link rel="stylesheet" href={stylesheet} />}
        <div class="mm-frame">
          {isShown && (
            <div
              class="mm-stage"
              data-over-scene={Boolean(view.scene) && !view.loading}
              data-live={liveScene || undefined}
              inert={layers.length > 0}
            >
              <Page key={`${view.stack.length}:${page.id}`} page={page} />
              <Hints hints={view.hints} />
            </div>
          )}
          <div class="mm-screens" inert={layers.length > 0}>
            {ready && drawElements(screens)}
          </div>
          {layers.map((modal) => (
            <Layer key={modal.id} modal={modal} isInnermost={modal === layers.at(-1)} />
          ))}
          <p class="mm-announcer" aria-live="polite">
            {ready && announcement(view)}
          </p>
        </div>
      </div>
    </ScopeContext.Provider>
  );
}
