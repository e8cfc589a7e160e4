// Draws an action's control in the game's own HUD.
import type { CreateNode } from '../../machines/core/look.types.ts';
import type { AnyMenu } from '../../machines/core/menu.types.ts';
import {
  FONT_FAMILY,
  HEIGHT,
  iconOf,
  promptOf,
  svgOf,
} from '../../machines/features/input/prompts/index.ts';

/** For `mountPrompt`. */
export interface PromptOptions {
  /** With `players()`, whose control to show, counted from 0. By default that of the device in use. */
  player?: number;
}

/** For `drawPrompt`. */
export interface PromptPlace extends PromptOptions {
  /** The icon's left edge. By default 0. */
  x?: number;
  /** The icon's top edge. By default 0. */
  y?: number;
  /** The icon's height. By default 24. */
  height?: number;
}

/**
 * Draws the icon of an action's control on a canvas, and returns its width.
 *
 * @example
 * const width = drawPrompt(menu, 'jump', context, { x: 10, y: 10, height: 32 });
 */
export function drawPrompt(
  menu: AnyMenu,
  action: string,
  context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
  { x = 0, y = 0, height = HEIGHT, player }: PromptPlace = {},
): number {
  const prompt = promptOf(menu, action, player);
  const { width, shapes } = iconOf(prompt, menu, prompt.family);
  const scale = height / HEIGHT;
  context.save();
  context.transform(scale, 0, 0, scale, x, y);
  Object.assign(context, { lineJoin: 'round', textAlign: 'center', textBaseline: 'alphabetic' });
  for (const shape of shapes) {
    if (shape.fill) context.fillStyle = shape.fill;
    if ('text' in shape) {
      context.font = `700 ${shape.size}px ${FONT_FAMILY}`;
      context.fillText(shape.text, shape.x, shape.y + shape.size * 0.35, width - 4);
      continue;
    }
    const path = new Path2D(shape.path);
    if (shape.fill) context.fill(path);
    if (!shape.stroke) continue;
    Object.assign(context, { strokeStyle: shape.stroke, lineWidth: shape.width ?? 1.2 }).stroke(
      path,
    );
  }
  context.restore();
  return width * scale;
}

const svgMakerFor =
  (page: Document): CreateNode =>
  (tag, { style, ...attributes }: { style?: object }, ...children) => {
    const node = page.createElementNS('http://www.w3.org/2000/svg', tag);
    Object.assign(node.style, style);
    for (const [name, value] of Object.entries(attributes))
      if (value !== undefined) node.setAttribute(name, String(value));
    node.append(...(children as (Node | string)[]));
    return node;
  };

/**
 * Puts the icon of an action's control into an element, where it follows the device and the
 * bindings. Returns a way to take it out.
 *
 * @example
 * mountPrompt(menu, 'jump', document.querySelector('#jump-hint'));
 */
export function mountPrompt(
  menu: AnyMenu,
  action: string,
  container: Element,
  { player }: PromptOptions = {},
): () => void {
  const holder = container.ownerDocument.createElement('span');
  let shown = '';

  function draw() {
    const prompt = promptOf(menu, action, player);
    if (JSON.stringify(prompt) === shown) return;
    shown = JSON.stringify(prompt);
    const icon = iconOf(prompt, menu, prompt.family);
    holder.replaceChildren(svgOf(icon, prompt.label, svgMakerFor(container.ownerDocument)) as Node);
  }

  draw();
  container.append(holder);
  const unsubscribe = menu.subscribe(draw);
  return () => {
    unsubscribe();
    holder.remove();
  };
}
