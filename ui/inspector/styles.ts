export const styles = `
* { box-sizing: border-box; min-width: 0; min-height: 0; scrollbar-width: thin; }
[hidden] { display: none !important; }
.inspector {
  --lit: #ffb454; --active: #5ad1a0; --line: #323b4d;
  display: flex; height: 100%; direction: ltr; background: #10141c; color: #dbe1ec; color-scheme: dark;
  font: 12px / 1.4 system-ui, sans-serif;
}
.inspector > .column { flex: 1; }
.split { display: grid; grid-template: var(--first) auto 1fr / 100%; }
.split.row { grid-template: 100% / var(--first) auto 1fr; }
.splitter { position: relative; z-index: 1; min-width: 1px; min-height: 1px; background: var(--line); cursor: row-resize; touch-action: none; }
.splitter[aria-orientation="vertical"] { cursor: col-resize; }
.splitter::after { content: ''; position: absolute; inset: -3px; }
.splitter:is(:hover, :focus-visible)::after { background: #6b7a9988; }
button, select, input, textarea { padding: 3px 8px; border: 1px solid var(--line); border-radius: 4px; background: #1a2030; color: inherit; font: inherit; }
button { cursor: pointer; }
button:hover { border-color: #6b7a99; }
button[aria-pressed="true"] { background: #2d3a57; }
header { border-bottom: 1px solid var(--line); }
header b { margin-right: auto; }
.bar { flex: none; display: flex; flex-wrap: wrap; gap: 5px; align-items: center; padding: 5px 8px; }
.bar > input { flex: 1; }
.bar label { display: flex; align-items: center; }
.column { display: flex; flex-direction: column; }
.column > :last-child { flex: 1 1 0; overflow: auto; }
.actors { overflow: auto; }
.actors button, .timeline li button { display: block; width: 100%; border: 0; border-radius: 0; text-align: left; }
:is(.actors, .timeline li) button[aria-pressed="false"] { background: none; }
.actors small { display: block; color: var(--active); }
.service { padding: 2px 8px; color: var(--lit); font-style: italic; }
.timeline ol { margin: 0; padding: 0; list-style: none; }
.timeline li button { padding-block: 2px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
[aria-expanded]::before, summary::before { content: ''; display: inline-block; width: 7px; height: 8px; margin-right: 5px; background: #97a3ba; clip-path: polygon(0 0, 100% 50%, 0 100%); }
[aria-expanded="true"]::before, [open] > summary::before { rotate: 90deg; }
.timeline ol ol { margin-left: 12px; border-left: 2px solid var(--line); }
.timeline small { display: block; padding-left: 12px; color: #97a3ba; font-size: inherit; white-space: normal; }
.timeline :is(.outcome, .fields) { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.timeline code { margin-left: 6px; color: #97a3ba; }
.timeline > ol:empty::after { content: attr(data-empty); padding: 8px; color: #97a3ba; }
.timeline .awaited { color: var(--lit); font-style: italic; }
.timeline .change { color: var(--active); overflow-wrap: anywhere; }
.timeline .fields span { margin-right: 12px; color: var(--lit); }
.timeline .refused { color: #ff9c8f; overflow-wrap: anywhere; }
.playback { flex: 100%; display: grid; gap: 2px; white-space: pre-line; overflow-wrap: anywhere; }
.playback b { color: var(--lit); }
.playback .bar { padding: 0; }
button:disabled { opacity: 0.5; }
.timeline b { margin-right: 7px; }
.timeline time { float: right; margin-left: 7px; color: #97a3ba; font-variant-numeric: tabular-nums; }
.context, code, textarea, svg { font: 11px / 1.4 Menlo, 'DejaVu Sans Mono', 'Liberation Mono', 'Courier New', monospace; }
.context { padding: 0 8px; }
dl { display: flow-root; margin: 0; }
dl dl { padding-left: 10px; border-left: 1px solid var(--line); }
dt { float: left; clear: left; margin-right: 1ch; color: #97a3ba; }
dt::after { content: ':'; }
dd { margin: 0; color: #dbe1ec; overflow-wrap: anywhere; }
summary, .branch > del { display: block; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
summary { cursor: pointer; }
del { margin-right: 1ch; color: #97a3ba; }
.changed, .changed + dd { color: var(--lit); }
textarea { margin: 0 8px 8px; resize: none; }
.faults label { display: grid; grid-template-columns: 1fr 84px; gap: 6px; align-items: center; padding: 1px 8px; overflow-wrap: anywhere; }
.stack { flex: none; margin: 0 8px; color: var(--active); }
.chart { position: relative; }
.zoom { position: absolute; right: 8px; bottom: 6px; display: flex; gap: 4px; }
svg { position: absolute; width: 100%; height: calc(100% - 28px); cursor: grab; touch-action: none; user-select: none; }
text { fill: #aab5c9; white-space: pre; }
.name { fill: #eef1f6; font-size: 13px; font-weight: 700; }
.any { font-style: italic; text-anchor: middle; }
.state > rect { fill: #ffffff08; stroke: #56627d; }
.region > rect { stroke-dasharray: 5 4; }
.active > rect { fill: #5ad1a00f; stroke: var(--active); stroke-width: 2; }
.active > .name { fill: var(--active); }
.label rect { fill: #10141c; opacity: 0.92; }
.edge { fill: none; stroke: #7583a1; marker-end: url(#arrow); }
marker path { fill: #97a3ba; }
.edge.taken { stroke: var(--lit); stroke-width: 1.8; }
text.taken { fill: var(--lit); font-weight: 700; }
`;
