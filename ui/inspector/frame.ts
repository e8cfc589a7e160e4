import { button, h, type Panel } from './dom.ts';
import { splitter } from './split.ts';
import { styles } from './styles.ts';

/** `html` is positioned, so that a menu that would cover the viewport covers only its own part. */
const roomFor = (percent: number) =>
  `html { position: relative; width: ${percent}%; min-height: 100%; margin-right: auto } body > * { --_position: absolute !important }`;

/** Puts the inspector into its container, or else beside the game. Returns a way to remove it. */
export function frame(content: HTMLElement, container: Element | undefined) {
  const host = h('aside', { 'data-mm-ignore': '', 'aria-label': 'Inspector' });
  const room = h('style');
  const place = (where: string) =>
    host.setAttribute('style', `all: initial; display: block; ${where}`);
  const edge = () =>
    splitter({
      name: "The inspector's width",
      isRow: true,
      at: 50,
      most: 72,
      getFrame: () => ({ x: 0, y: 0, width: innerWidth, height: innerHeight }),
      onMove(percent) {
        place(`position: fixed; inset: 0 0 0 ${percent}%; z-index: 2147483647`);
        room.textContent = roomFor(percent);
      },
    });

  if (container) place('height: 100%');
  else document.head.append(room);
  host
    .attachShadow({ mode: 'open' })
    .append(
      h('style', {}, styles),
      h('div', { class: 'inspector' }, !container && edge(), content),
    );
  (container ?? document.body).append(host);
  return () => {
    host.remove();
    room.remove();
  };
}

export function tabbed(panels: Record<string, Panel>, onChange: () => void): Panel {
  let [chosen] = Object.values(panels);
  const tabs = Object.entries(panels).map(([name, panel]) => {
    const choose = () => {
      chosen = panel;
      onChange();
    };
    return { panel, tab: button(name, choose) };
  });
  const node = h(
    'section',
    { class: 'column' },
    h('div', { class: 'bar' }, ...tabs.map(({ tab }) => tab)),
  );
  return {
    node,
    update() {
      for (const { panel, tab } of tabs) {
        tab.setAttribute('aria-pressed', String(panel === chosen));
        if (panel !== chosen) panel.node.remove();
        else if (!panel.node.isConnected) node.append(panel.node);
      }
      chosen?.update();
    },
  };
}
