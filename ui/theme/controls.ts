export const controls = `
.mm-button, .mm-setting {
  display: flex; align-items: center; gap: 0.3em 0.9em; min-height: 2.9em; padding: 0.4em 1em;
  border: 0; border-radius: var(--_radius); background: var(--_surface); text-align: start; outline: none;
  touch-action: manipulation;
  &:disabled, &:has(:disabled) { opacity: 0.5; cursor: not-allowed; }
}
button[class^="mm-"]:enabled { cursor: pointer; }
.mm-setting { flex-wrap: wrap; & > :first-child { flex: 1 1 5em; } }
.mm-button {
  font-weight: 500;
  &[data-variant="primary"] { justify-content: center; color: var(--_accent); background: var(--_raised); font-weight: 700; }
  &[data-variant="danger"] { color: var(--_danger); }
  &[data-variant="back"] { flex: none; align-self: start; min-width: 8em; justify-content: center; }
  &[aria-pressed="true"] { font-weight: 700; &::after { content: ""; flex: none; margin-inline-start: auto; padding: 0.28em; border-radius: 50%; background: currentColor; } }
  &[aria-pressed="true"] { color: var(--_accent); }
  &[data-variant="slot"] {
    .mm-caption { flex-direction: row; align-items: center; gap: 0.7em; }
    .mm-label { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
    .mm-description { flex: none; padding: 0 0.5em; border: 1px solid; border-radius: 1em; color: var(--_danger); font-size: 0.75em; }
  }
  &.mm-button[data-focused] { background: var(--_accent); color: var(--_on-accent); .mm-description { color: inherit; } }
}
.mm-setting[data-focused], .mm-setting:has([data-focused]), .mm-tab[data-focused], .mm-handle[data-focused], .mm-body:focus-visible {
  background: var(--_raised); outline: 0.13em solid var(--_accent); outline-offset: -0.13em;
}
@media (forced-colors: active) {
  .mm-button, .mm-setting, .mm-switch, .mm-range, .mm-track { border: 1px solid; }
  .mm-switch::after, .mm-bar { forced-color-adjust: none; }
  [data-focused] { outline: 3px solid Highlight !important; outline-offset: -3px; }
}
.mm-caption { display: flex; flex-direction: column; }
.mm-label { white-space: pre-line; overflow-wrap: anywhere; unicode-bidi: isolate; }
.mm-description { color: var(--_muted); font-size: 0.85em; font-weight: 400; overflow-wrap: anywhere; }
.mm-text {
  padding-block: 0.25em; user-select: text;
  &[data-variant="muted"], &[data-variant="message"] { color: var(--_muted); }
  &[data-variant="heading"] { padding-top: 0.8em; color: var(--_muted); font-size: 0.85em; font-weight: 700; }
  &[data-variant="error"] { --_tone: var(--_danger); }
  &[data-variant="warning"] { --_tone: var(--_accent); }
  &[data-variant="success"] { --_tone: var(--_success); }
  &[role] { padding-inline-start: 0.8em; border-inline-start: 0.2em solid var(--_tone); }
  &[data-variant="typed"] { min-height: 2.4em; padding: 0.5em; border-bottom: 0.13em solid var(--_accent); }
  &[data-variant="fact"] {
    padding: 0.5em 1em; color: var(--_muted);
    .mm-caption { flex-flow: row wrap; justify-content: space-between; gap: 0 1em; }
    .mm-description { color: var(--_text); font-size: 1em; }
  }
}
.mm-switch {
  flex: none; width: 2.6em; padding: 0.2em; border-radius: 1em; background: var(--_line);
  &::after { content: ""; display: block; width: 1.05em; height: 1.05em; border-radius: 50%; background: var(--_text); transition: margin var(--_duration); }
}
[aria-checked="true"] > .mm-switch { background: var(--_accent); &::after { margin-inline-start: 1.15em; background: var(--_on-accent); } }
.mm-range {
  --_toward: right; flex: 1 1 5em; height: 2em; appearance: none; outline: none; cursor: pointer;
  background: linear-gradient(to var(--_toward), var(--_accent) var(--_filled), var(--_line) 0) center / 100% 0.3em no-repeat;
  &::-webkit-slider-thumb { appearance: none; width: 1.1em; height: 1.1em; border-radius: 50%; background: var(--_text); }
  &::-moz-range-thumb { width: 1.1em; height: 1.1em; border: 0; border-radius: 50%; background: var(--_text); }
}
&[dir="rtl"] { direction: rtl; .mm-range { --_toward: left; } .mm-arrow { scale: -1 1; } .mm-button[data-variant="link"]::after { rotate: 135deg; } }
.mm-value { min-width: 3em; text-align: end; font-variant-numeric: tabular-nums; }
.mm-stepper { display: flex; align-items: center; flex: 0 1 14em; margin-inline-start: auto; }
.mm-option { flex: 1; text-align: center; font-weight: 600; outline: none; }
.mm-arrow { flex: none; display: grid; place-items: center; width: 2.1em; height: 2.1em; padding: 0; border: 0; background: none; }
.mm-arrow::after, .mm-choice::after, .mm-button[data-variant="link"]::after {
  content: ""; display: inline-block; padding: 0.2em; border: solid var(--_accent); border-width: 0 0.13em 0.13em 0; rotate: -45deg;
}
.mm-button[data-variant="link"]::after { margin-inline-start: auto; border-color: currentColor; opacity: 0.7; }
.mm-row > .mm-button[data-variant="link"]::after { margin: 0; }
.mm-arrow[data-by="-1"]::after { rotate: 135deg; }
.mm-choice { display: flex; align-items: center; gap: 0.8em; font-weight: 600; &::after { rotate: 45deg; translate: 0 -0.15em; } }
.mm-cap {
  flex: none; display: inline-block; min-width: 1.8em; padding: 0.1em 0.5em; border: 1px solid var(--_line); border-bottom-width: 0.16em;
  border-radius: 0.3em; background: var(--_background); color: var(--_text); font-weight: 600; text-align: center;
}
.mm-field {
  flex: 2 1 9em; height: 2.1em; padding: 0 0.6em; border: 1px solid var(--_line); border-radius: 0.3em;
  background: var(--_background); outline: none; user-select: text;
  &[type="color"] { flex: 0 0 4em; padding: 0.1em; }
}
.mm-invalid { flex: 100%; color: var(--_danger); font-size: 0.85em; text-align: end; }
.mm-tabs { display: flex; flex-wrap: wrap; border-bottom: 1px solid var(--_line); }
.mm-tab {
  flex: 1 1 auto; min-height: 2.6em; padding: 0 1em; border: 0; border-radius: var(--_radius) var(--_radius) 0 0; background: none; color: var(--_muted); font-weight: 600; outline: none;
  &[aria-selected="true"] { color: var(--_text); box-shadow: inset 0 -0.16em var(--_accent); }
}
.mm-progress { display: grid; gap: 0.7em; padding-block: 0.6em; font-variant-numeric: tabular-nums; }
.mm-page[data-page="Loading"] {
  .mm-heading { position: absolute; clip-path: inset(50%); }
  .mm-progress .mm-label { font: 700 1.8em / 1.3 var(--_title-font); }
}
.mm-track { height: 0.4em; overflow: clip; border-radius: 1em; background: var(--_line); }
.mm-bar { height: 100%; background: var(--_accent); &:not([style]) { width: 30%; animation: mm-sweep 1.2s linear infinite; } }
.mm-image { max-width: 100%; object-fit: contain; align-self: center; }
.mm-handle {
  height: 1.8em; border: 0; border-radius: var(--_radius); touch-action: none; outline: none;
  &.mm-handle.mm-handle { cursor: move; background: radial-gradient(var(--_muted) 25%, transparent 30%) center / 0.6em 0.6em repeat-x content-box; padding: 0 35%; }
  &[aria-pressed="true"] { --_muted: var(--_accent); }
}
`;
