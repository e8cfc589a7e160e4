export type { Components, ElementProps, PageProps } from './context.ts';
export { MenuRoot, type MenuRootProps } from './menu.tsx';
export { mount } from './mount.tsx';
export { type NineSlice, nineSlice } from './nine-slice.ts';
export { bubbleTheme, pixelTheme } from './theme/sheets.ts';
export { useMenu } from './use-menu.ts';
