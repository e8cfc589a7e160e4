import type { Menu } from 'menu-machines';

const CTRL_C = '\x03';
const CODES: Record<string, string> = {
  '\x1b[A': 'ArrowUp',
  '\x1b[B': 'ArrowDown',
  '\x1b[C': 'ArrowRight',
  '\x1b[D': 'ArrowLeft',
  '\x1b': 'Escape',
  '\r': 'Enter',
  '\n': 'Enter',
  '\t': 'ArrowDown',
  ' ': 'Space',
};
// biome-ignore lint/suspicious/noControlCharactersInRegex: terminals start their sequences with Escape.
const KEY = /\x1b\[[\d;]*[A-Za-z~]|[\s\S]/gu;

/** Feeds the terminal's keys to the menu. A terminal tells of no release, so each is a tap. */
export function readKeys({ controls }: Menu, onInterrupt: () => void) {
  process.stdin.setRawMode?.(true);
  process.stdin.setEncoding('utf8').on('end', onInterrupt);
  process.stdin.on('data', (typed: string) => {
    for (const [key] of typed.matchAll(KEY)) {
      if (key === CTRL_C) return onInterrupt();
      const text = key === '\x7f' || key === '\b' ? '\b' : /^\P{Cc}$/u.test(key) ? key : undefined;
      const press = { device: 'key', code: CODES[key] ?? 'Unidentified', text } as const;
      controls.press(press);
      controls.release(press);
    }
  });
}
