import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Look } from '../../../core/look.types.ts';
import { t } from '../../../core/text/text.ts';
import { css } from './css.ts';
import { iconOf, svgOf } from './icons.ts';
import { asPrompt, type Prompt, piecesOf } from './marks.ts';
import { createFiller, promptOf } from './prompt-of.ts';

export { FONT_FAMILY, HEIGHT } from './shapes.ts';
export { asPrompt, iconOf, promptOf, svgOf };

const drawText: Look['drawText'] = (text, h, menu, device) => {
  const draw = (prompt: Prompt) =>
    svgOf(iconOf(prompt, menu, menu.getView().padFamily), prompt.label, h);
  if (!device)
    return piecesOf(text).map((piece) => (typeof piece === 'string' ? piece : draw(piece)));
  if (text === menu.translate(t('bind.none'))) return text;
  // The hint for tabs names two buttons.
  return (device === 'pad' ? text.split(' ') : [text]).map((label) => draw({ label, device }));
};

/**
 * Draws keys, the mouse and pad buttons as icons: in the hints, on Controls and inside texts. Write
 * `{action:jump}` in one of your strings, and it shows that action's control on the device in use.
 *
 * @see docs/prompts.md
 */
export const buttonPrompts = (): Feature =>
  defineFeature({
    id: 'buttonPrompts',
    look: { css, drawText },
    supplies: { fillPrompts: (_, state) => createFiller(state) },
  });
