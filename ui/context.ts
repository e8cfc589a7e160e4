import { Component, type ComponentChildren, type ComponentType } from 'preact';
import type { Look } from '../machines/core/look.types.ts';
import type { Menu } from '../machines/core/menu.types.ts';
import type { ElementView, PageView } from '../machines/core/pages/element.types.ts';

/** What a component that replaces an element gets. */
export interface ElementProps {
  menu: Menu;
  element: ElementView;
  /** The element's own children, drawn. */
  children?: ComponentChildren;
}

/** What a component that replaces a page gets. */
export interface PageProps {
  menu: Menu;
  page: PageView;
  /** The page as it would be drawn, for a component that only wants to frame it. */
  children?: ComponentChildren;
}

/** The game's own components, in place of ours. */
export interface Components {
  /** By page id. */
  pages?: Record<string, ComponentType<PageProps>>;
  /** By element id, or else by type. Give its control `data-mm-id={element.id}` to get the focus. */
  elements?: Record<string, ComponentType<ElementProps>>;
}

export interface Scope {
  menu: Menu;
  components: Components;
  looks: readonly Look[];
  /**
   * Moves the DOM's focus to the focused control. Call it after drawing that control later than the
   * page.
   */
  mirrorFocus(): void;
}

/** What each of the view's components gets as its second argument. */
export interface InScope {
  menuScope: Scope;
}

/** Hands the scope down. `createContext` would add a quarter of a kB to every game. */
export class ScopeProvider extends Component<InScope> {
  override getChildContext = (): InScope => ({ menuScope: this.props.menuScope });
  render = () => this.props.children;
}
