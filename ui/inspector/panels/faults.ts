import type { ErrorCode } from '../../../machines/core/errors/error-messages.ts';
import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import type { Menu } from '../../../machines/core/menu.types.ts';
import { type Gateway, tapsOf } from '../../../machines/core/tooling/taps.ts';
import { h, type Panel } from '../dom.ts';

const SLOW_MS = 3000;
const FAILURES: Record<string, ErrorCode> = {
  'disk full': 'storage-full',
  'no permission to read': 'no-permission',
  'no permission to write': 'write-denied',
  'file vanished': 'not-found',
  'changed elsewhere': 'conflict',
  'unknown error': 'unknown',
};
const MODES = ['normal', 'slow', 'stalled', ...Object.keys(FAILURES)];

/**
 * Makes a service slow, stall or fail. A stalled call continues once its service is set to another
 * mode.
 */
export function faultsPanel(menu: Menu): Panel & { call: Gateway; release(): void } {
  const modes = new Map<string, string>();
  const changes = new EventTarget();

  function setMode(service: string, mode: string) {
    modes.set(service, mode);
    changes.dispatchEvent(new Event(service));
  }

  function rowOf(service: string) {
    const onchange = (event: Event) => setMode(service, (event.target as HTMLSelectElement).value);
    return h(
      'label',
      {},
      service,
      h(
        'select',
        { onchange, 'aria-label': service },
        ...MODES.map((mode) => h('option', {}, mode)),
      ),
    );
  }

  const node = h('div', { class: 'faults' });
  const listed = new Set<string>();
  /** A mod's services appear once it is on. They stay, so that a mode holds at its next start. */
  function update() {
    for (const service of tapsOf(menu).services) {
      if (!listed.has(service)) node.append(rowOf(service));
      listed.add(service);
    }
  }
  update();

  return {
    node,
    update,
    release() {
      for (const service of modes.keys()) setMode(service, 'normal');
    },
    async call(call, run) {
      const { name, signal } = call;
      if (modes.get(name) === 'slow') await new Promise((resume) => setTimeout(resume, SLOW_MS));
      while (modes.get(name) === 'stalled') {
        await new Promise((resume) =>
          changes.addEventListener(name, resume, { once: true, signal }),
        );
      }
      signal.throwIfAborted();
      const code = FAILURES[modes.get(name) ?? ''];
      if (code) throw new MenuError(code, { cause: 'The inspector made this fail.' });
      return run(call);
    },
  };
}
