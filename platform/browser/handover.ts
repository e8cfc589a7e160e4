import type { Handover } from '../../machines/core/ports.ts';

/** Where storage is blocked or full, the window's name outlasts a reload too. */
export function createHandover(name: string): Handover {
  const key = `\n${name}.handover\n`;
  return {
    leave(text) {
      try {
        // If the text does not fit, this stays, and says that it is in the name.
        sessionStorage.setItem(key, '');
        sessionStorage.setItem(key, text);
      } catch {
        window.name += key + text;
      }
    },
    take() {
      const [own = '', inName] = window.name.split(key);
      window.name = own;
      try {
        const text = sessionStorage.getItem(key);
        sessionStorage.removeItem(key);
        // The page around a frame can set its name, so that counts only where it is expected.
        return text === '' ? inName : (text ?? undefined);
      } catch {
        return inName;
      }
    },
  };
}
