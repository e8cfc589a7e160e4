import type { AnyMenu } from 'menu-machines';
import { mount, nineSlice } from 'menu-machines/ui';

const css = nineSlice({ src: 'button.png', focused: 'button-lit.png', slice: 8 });

export const mountFramed = (menu: AnyMenu) => mount(menu, document.body, { css });
