import type { Look } from '../../../core/look.types.ts';

/** A logo whose picture will not load is reported, and its name is shown instead. */
export const behaviours: Look['behaviours'] = {
  logo(node, { src }, menu) {
    function onError() {
      menu.reportError(new Error(`The logo "${src}" did not load.`));
      menu.send({ type: 'splash.logoFailed', src: src ?? '' });
    }
    node.addEventListener('error', onError);
    return () => node.removeEventListener('error', onError);
  },
};
