import type { Handover } from '../../machines/core/ports.ts';

/** Where storage is blocked or full, the window's name outlasts a reload too. */
export function createHandover(name: string): Handover {
  const key = `\n${name}.handover\n`;
  return {
    leave(text) {
      try {
        sessionStorage.setItem(key, text);
      } catch {
        window.name += key + text;
      }
    },
    take() {
      const [own = '', inName] = window.name.split(key);
      window.name = own;
      try {
        const text = sessionStorage.getItem(key) ?? inName;
        sessionStorage.removeItem(key);
        return text;
      } catch {
        return inName;
      }
    },
  };
}
