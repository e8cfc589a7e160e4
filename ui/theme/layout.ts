export const layout = `
.mm-frame { position: absolute; inset: 0; font-size: max(1em, 2cqmin); }
.mm-stage {
  position: absolute; inset: 0; display: flex; flex-direction: column; align-items: center;
  padding: clamp(0.75em, 5cqmin, 3em) clamp(0.75em, 4cqw, 3em) 0.75em; pointer-events: auto;
  user-select: none; -webkit-tap-highlight-color: transparent;
  background: var(--mm-backdrop,
    radial-gradient(70% 90% at 88% 105%, color-mix(in srgb, var(--_accent) 17%, transparent), transparent 70%),
    radial-gradient(60% 70% at 0 0, #27406b40, transparent 70%),
    linear-gradient(#ffffff06 1px, transparent 0) 0 0 / 3em 3em,
    linear-gradient(90deg, #ffffff06 1px, transparent 0) 0 0 / 3em 3em,
    var(--_background));
  &[data-over-scene="true"] { background: color-mix(in srgb, var(--_background) 86%, transparent); }
}
.mm-page {
  display: flex; flex-direction: column; gap: 0.9em; width: min(100%, 38em); min-height: 0;
  margin-block: auto; animation: mm-enter var(--_duration) ease-out;
}
.mm-heading {
  flex: none; font-size: 1.9em; font-weight: 700; letter-spacing: -0.01em; overflow-wrap: anywhere;
  &::after { content: ""; display: block; width: 1.3em; height: 0.11em; margin-top: 0.25em; background: var(--_accent); }
}
.mm-body, .mm-group, .mm-rows, .mm-stretch { display: flex; flex-direction: column; gap: 0.45em; }
.mm-body {
  min-height: 0; overflow: hidden auto; scroll-padding: 0.5em;
  & > *, & > [data-variant="plain"] > * { flex: none; }
  & > .mm-list { flex: 0 1 auto; min-height: min(7em, 30cqh); &:not(:has(.mm-item + .mm-item)) { min-height: 3em; } }
}
.mm-stretch:empty { height: calc(var(--_rows) * 3.35em); }
.mm-group[data-variant="plain"] { display: contents; }
.mm-group:empty, .mm-row:empty { display: none; }
.mm-group[data-variant="card"] { padding: 0.7em; border: 1px solid var(--_line); border-radius: var(--_radius); }
.mm-row {
  display: flex; flex-wrap: wrap; gap: 0.45em; align-items: stretch;
  & > * { flex: 1 1 7em; }
  & > .mm-button, & > .mm-group > .mm-button:only-child { flex-grow: 1; justify-content: center; text-align: center; }
  & > .mm-text { align-self: center; }
  & > .mm-button[data-variant="slot"] { justify-content: start; text-align: start; }
  & > .mm-button[data-variant="compact"] { flex: none; }
  &[data-variant="footer"] { flex: none; }
  &[data-variant="keys"] { flex-wrap: nowrap; gap: 0.2em; & > .mm-button { flex: 1; padding-inline: 0; } }
  &[data-variant="labelled"] { align-items: center; & > .mm-setting { flex-wrap: nowrap; color: var(--_muted); } }
}
.mm-list { --_save-height: 4em; --_fact-lines: 1; overflow: hidden auto; max-height: 70cqh; }
.mm-rows { padding: 0; list-style: none; }
.mm-item { display: grid; grid-template-columns: 100%; & > .mm-row { flex-wrap: nowrap; } }
.mm-rows[data-windowed] {
  --_pitch: 3.35em; position: relative; height: calc(var(--_rows) * var(--_pitch));
  &:has([data-variant="save"]) { --_pitch: calc(var(--_save-height) + 0.45em); }
  .mm-item { position: absolute; inset-inline: 0; top: calc(var(--_row) * var(--_pitch)); height: calc(var(--_pitch) - 0.45em); overflow: clip; }
}
.mm-row[data-variant="save"] {
  display: grid; grid-template: var(--_save-height, 4em) / auto minmax(0, 1fr) auto; gap: 0;
  & > * { grid-row: 1; grid-column: 2; }
  & > .mm-button[data-variant="slot"] { align-items: start; padding-top: 0.65em; }
  & > .mm-button[data-variant="compact"] { grid-column: 3; margin-inline-start: 0.45em; }
  & > .mm-text {
    align-self: start; padding: 2.15em 1em 0; color: var(--_muted); pointer-events: none;
    .mm-label { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: var(--_fact-lines); overflow: hidden; font-size: 0.8em; }
  }
  & > [data-focused] + .mm-text { color: var(--_on-accent); }
  & > .mm-thumbnail {
    grid-column: 1; width: min(7.1em, 16cqw); margin-inline-end: 0.45em; overflow: clip; border-radius: var(--_radius); background: var(--_surface);
    img { display: block; width: 100%; height: 100%; object-fit: cover; }
  }
}
.mm-page[data-page="Main"] {
  width: min(100%, 62em);
  .mm-body { gap: 0.1em; align-items: start; }
  .mm-button { width: min(100%, 15em); }
}
.mm-page[data-page="Pause"] { width: min(100%, 20em); }
.mm-page:is([data-page="Main"], [data-page="Pause"]) .mm-button {
  min-height: 2.25em; padding-block: 0.2em; font-size: 1.25em; font-weight: 600;
  &:not([data-focused]) { background: none; }
  &[data-variant="link"]::after { content: none; }
  &:has(.mm-description) { width: auto; min-width: min(100%, 15em); max-width: min(100%, 26em); }
  .mm-description { font-size: 0.65em; }
}
.mm-title {
  margin-bottom: 0.4em; font: 700 min(4.4em, 11cqw, 13cqh) / 1.15 var(--_title-font); letter-spacing: -0.04em;
  touch-action: manipulation;
}
.mm-cursor { display: inline-block; width: 1ch; }
.mm-hints { flex: none; z-index: 1; display: flex; gap: 1.4em; align-self: end; min-height: 2.6em; align-items: end; color: var(--_muted); font-size: 0.8em; }
.mm-layer {
  position: absolute; inset: 0; display: grid; place-items: center; padding: 0.75em; pointer-events: auto;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr); background: #05070bc4; user-select: none; animation: mm-fade var(--_duration);
}
.mm-dialog, .mm-screen {
  display: flex; flex-direction: column; max-height: 100%; overflow: hidden auto;
  border: 1px solid var(--_line); border-radius: calc(var(--_radius) * 1.5); background: var(--_background);
  & > * { flex: none; }
}
.mm-dialog { width: min(100%, 28em); gap: 0.7em; padding: 1.2em; box-shadow: 0 1.5em 4em #000a; animation: mm-enter var(--_duration) ease-out; }
.mm-dialog .mm-row:not([data-variant]) > .mm-button:not([data-variant="compact"]) { min-width: min(100%, 7em); flex-basis: auto; }
.mm-question { font-size: 1.25em; font-weight: 700; overflow-wrap: anywhere; }
.mm-screens { position: absolute; inset: 0.6em; }
.mm-screen {
  position: absolute; left: calc(var(--_x) * 1%); top: calc(var(--_y) * 1%); max-width: 100%;
  translate: calc(var(--_x) * -1%) calc(var(--_y) * -1%); gap: 0.4em; padding: 0.5em; font-size: 0.85em; pointer-events: auto;
}
.mm-screen[data-variant="sign"] { width: max-content; max-width: min(100%, 26em); padding: 0.1em 0.8em; pointer-events: none; animation: mm-fade var(--_duration); }
.mm-announcer { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
@container (max-width: 36em) { .mm-list { --_save-height: 5.9em; --_fact-lines: 3; } }
@container (max-width: 27em) { .mm-row[data-variant="labelled"] > :first-child { flex-basis: 100%; } }
@container (max-height: 26em) { .mm-hints { display: none; } .mm-heading { font-size: 1.3em; } }
`;
