import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { MenuView } from '../../../core/view.types.ts';

/**
 * How many presses of Back the menu takes. In a running game one press pauses and the next resumes,
 * so neither may leave.
 */
const depthOf = ({ hidden, stack, layers, scene }: MenuView) =>
  hidden ? 2 : stack.length - 1 + layers.length + (scene ? 1 : 0);

/**
 * Makes the browser's or Android's Back button work as the menu's Back. It pauses a running game,
 * and leaves only from the main page.
 *
 * @see docs/shell.md#the-browsers-back
 */
export const systemBack = (): Feature =>
  defineFeature({
    id: 'systemBack',
    setup: ({ platform: { systemBack: button } }) => ({
      start(menu) {
        if (!button) return;
        const stopWatching = button.watch(() =>
          menu.send(
            menu.getView().hidden
              ? { type: 'menu.pause' }
              : { type: 'input.intent', intent: 'back' },
          ),
        );
        const follow = (view: MenuView) => button.setDepth(depthOf(view));
        const unsubscribe = menu.subscribe(follow);
        follow(menu.getView());
        return () => {
          unsubscribe();
          stopWatching();
          button.setDepth(0);
        };
      },
    }),
  });
