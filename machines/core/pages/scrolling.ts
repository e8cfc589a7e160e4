import { own } from '../json.ts';
import type { IntentEvent } from './element.events.ts';

type Scroll = { sign: 1 | -1; reach: 'step' | 'page' | 'end' };

const SCROLLS: Partial<Record<IntentEvent['intent'], Scroll>> = {
  up: { sign: -1, reach: 'step' },
  down: { sign: 1, reach: 'step' },
  scrollUp: { sign: -1, reach: 'step' },
  scrollDown: { sign: 1, reach: 'step' },
  pageUp: { sign: -1, reach: 'page' },
  pageDown: { sign: 1, reach: 'page' },
  first: { sign: -1, reach: 'end' },
  last: { sign: 1, reach: 'end' },
};

/** Which way and how far an intent scrolls text. */
export const scrollOf = (intent: IntentEvent['intent']) => own(SCROLLS, intent);
