/** @jsxRuntime classic */
/** @jsx h */
import type { AnyMenu, Menu } from '../machines/core/menu.types.ts';
import type { MenuView } from '../machines/core/view.types.ts';
import type { Accessibility } from '../machines/features/settings/accessibility/index.ts';
import { useLayoutMoves } from './use-layout-moves.ts';
import { useMenu } from './use-menu.ts';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { h } from 'preact';
import { createFocusMirror } from './focus-mirror.ts';
import { drawElements } from './elements/element.tsx';
import { Words } from './elements/parts.tsx';
import { announcement } from '../machines/announcement.ts';
import { useLooks } from './looks.ts';
import { createPointerListeners } from './pointer.ts';
import { useSheets } from './use-sheets.ts';
import { Layer, Page } from './page.tsx';
import { type Components, type Scope, ScopeProvider } from './context.ts';
import { classicTheme } from './theme/sheets.ts';

/** For `MenuRoot` and `mount`. */
export interface MenuRootProps {
  menu: AnyMenu;
  /**
   * Your own Preact components, to replace built-in pages or elements. Pass the same object at each
   * render.
   */
  components?: Components;
  /** `bubbleTheme`, `pixelTheme` or CSS of your own, applied on top of the classic look. */
  theme?: string;
  /** The URL of a theme's file, to link in place of the built-in CSS. */
  stylesheet?: string;
  /** More CSS rules, which override the theme's. */
  css?: string;
  /** Lets whatever the game draws behind the menu show through, on every page. By default false. */
  liveScene?: boolean;
}

type View = MenuView & { accessibility?: Accessibility; isSuspended?: boolean };

const NO_COMPONENTS: Components = {};

/**
 * The parts of the view that the root draws. The focus and the title's cursor have their own
 * subscribers.
 */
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
  'accessibility',
  'isSuspended',
] as const;

function createDrawnSelector() {
  let drawn: View | undefined;
  return (view: View) => {
    if (!drawn || DRAWN.some((part) => view[part] !== drawn?.[part])) drawn = view;
    return drawn;
  };
}

/** Moving the focus redraws only this component, not the root. */
function FocusFollower({ menu, mirrorFocus }: Scope) {
  useMenu(menu, (view) => view.focus);
  useLayoutEffect(mirrorFocus);
  return null;
}

const Hints = ({ hints, device }: Pick<MenuView, 'hints' | 'device'>) => (
  <p class="mm-hints" aria-hidden="true">
    {hints.map(({ control, label }) => (
      <span class={control ? 'mm-hint' : 'mm-note'} key={label}>
        {control && (
          <kbd class="mm-cap">
            <Words text={control} device={device === 'pad' ? device : 'key'} />
          </kbd>
        )}{' '}
        <Words text={label} />
      </span>
    ))}
  </p>
);

/** Draws a menu over its nearest positioned ancestor, or else over the viewport. */
export function MenuRoot(props: MenuRootProps) {
  const { components = NO_COMPONENTS, theme, stylesheet, css, liveScene } = props;
  // The cast is safe, because every feature's field is treated as optional below.
  const menu = props.menu as Menu;
  const selectDrawn = useMemo(createDrawnSelector, []);
  const view = useMenu(menu, selectDrawn);
  const root = useRef<HTMLDivElement>(null);
  const looks = useLooks(menu);
  const [{ mirror, listeners }, pointerListeners] = useMemo(
    () => [createFocusMirror(menu, () => root.current), createPointerListeners(menu)] as const,
    [menu],
  );
  const scope = useMemo(
    () => ({ menu, components, looks, mirrorFocus: mirror }),
    [menu, components, looks, mirror],
  );
  useSheets(
    root,
    stylesheet ? [css] : [classicTheme, ...looks.map((look) => look.css), theme, css],
  );
  useLayoutMoves(menu, root);
  useLayoutEffect(mirror);

  const { ready, hidden, page, language, screens, accessibility: access } = view;
  const isShown = ready && !hidden;
  const layers = isShown ? view.layers : [];
  return (
    <ScopeProvider menuScope={scope}>
      <div
        class="mm"
        ref={root}
        lang={language.locale}
        dir={language.dir}
        data-device={view.device}
        data-contrast={access?.highContrast ? 'high' : undefined}
        data-motion={access && (access.reducedMotion ? 'reduced' : 'full')}
        style={{ '--_scale': access?.textScale }}
        inert={view.isSuspended}
        {...listeners}
        {...pointerListeners}
      >
        <FocusFollower {...scope} />
        {stylesheet && <link rel="stylesheet" href={stylesheet} />}
        <div class="mm-room">
          <div class="mm-frame">
            {isShown && (
              <div
                class="mm-stage"
                data-over-scene={Boolean(view.scene) && page.id !== 'Loading'}
                data-live={liveScene || undefined}
                inert={layers.length > 0}
              >
                <Page key={`${view.stack.length}:${page.id}`} page={page} />
                <Hints {...view} />
              </div>
            )}
            <div class="mm-screens" inert={layers.length > 0}>
              {ready && drawElements(screens)}
            </div>
            {layers.map((modal) => (
              <Layer key={modal.id} modal={modal} isInnermost={modal === layers.at(-1)} />
            ))}
            <p class="mm-announcer" aria-live="polite">
              {announcement(view)}
            </p>
          </div>
        </div>
      </div>
    </ScopeProvider>
  );
}
