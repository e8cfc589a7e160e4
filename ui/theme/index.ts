import { controls } from './controls.ts';
import { layout } from './layout.ts';

/** The custom properties that a game can set on any ancestor, as `--mm-<name>`. */
const tokens = {
  accent: '#ff8c1a',
  'on-accent': '#170d02',
  text: '#eef1f6',
  muted: '#a3adbf',
  background: '#0b0e14',
  surface: '#161b26',
  raised: '#212838',
  line: '#343e54',
  danger: '#ff8a80',
  success: '#6fdc9c',
  radius: '0.45em',
  font: "system-ui, 'Segoe UI', Roboto, 'Noto Sans', sans-serif",
  'title-font': "ui-monospace, 'Cascadia Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace",
  duration: '160ms',
};

// Defaults go through private names. Set on the root, they would hide an ancestor's values.
const defaults = Object.entries(tokens).map(
  ([name, value]) => `--_${name}: var(--mm-${name}, ${value});`,
);

/**
 * Every rule is under `.mm`. Outside a shadow root, where `:root` matches, each node starts from a
 * reset that outweighs a page's tag rules. Inside one it would only make restyling slower.
 */
export const theme = `
.mm.mm {
  all: initial;
  ${defaults.join('')}
  position: absolute; inset: 0; z-index: var(--mm-z-index, 10); display: block;
  container-type: size; overflow: clip; pointer-events: none; color-scheme: dark;
  color: var(--_text); font: 400 medium / 1.35 var(--_font);
}
.mm {
  & > style { display: none; }
  :where(:root) & [class^="mm-"] { all: revert; }
  & [class^="mm-"] {
    box-sizing: border-box; min-width: 0; margin: 0; font: inherit; color: inherit;
    scrollbar-width: thin; scrollbar-color: var(--_line) transparent;
  }
  ${layout}
  ${controls}
  @media (prefers-reduced-motion: reduce) {
    & [class^="mm-"], & [class^="mm-"]::after { animation: none !important; transition: none !important; }
  }
}
@keyframes mm-enter { from { opacity: 0; translate: 0 0.6em; } }
@keyframes mm-fade { from { opacity: 0; } }
@keyframes mm-sweep { from { translate: -100%; } to { translate: 340%; } }
`;
