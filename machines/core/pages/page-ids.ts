/** The root of the stack while no scene runs. */
export const MAIN = 'Main';
/** The root of the stack over a running scene. */
export const PAUSE = 'Pause';
/** The page whose modals and screens show over every other. It is never on the stack. */
export const OVERLAY = 'Overlay';

/** Base pages have no Back button, and cannot be removed. */
export const isBasePage = (id: string) => id === MAIN || id === PAUSE || id === OVERLAY;
