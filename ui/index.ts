export type { Components, ElementProps, PageProps } from './context.ts';
export { MenuRoot } from './menu.tsx';
export { mount } from './mount.tsx';
export { useMenu } from './use-menu.ts';
