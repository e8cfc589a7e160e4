export const styles = `
* { box-sizing: border-box; min-width: 0; min-height: 0; scrollbar-width: thin; }
[hidden] { display: none !important; }
.inspector {
  --lit: #ffb454; --active: #5ad1a0; --line: #323b4d;
  display: grid; grid-template: auto 3fr minmax(0, 1.15fr) / 150px 1fr 1fr; height: 100%; direction: ltr;
  border-left: 1px solid var(--line); background: #10141c; color: #dbe1ec; color-scheme: dark;
  font: 12px / 1.4 system-ui, sans-serif;
}
.inspector > * { border: solid var(--line); border-width: 0 1px 1px 0; }
button, select, input, textarea { padding: 3px 8px; border: 1px solid var(--line); border-radius: 4px; background: #1a2030; color: inherit; font: inherit; }
button { cursor: pointer; }
button:hover { border-color: #6b7a99; }
button[aria-pressed="true"] { background: #2d3a57; }
header { grid-column: 1 / -1; }
header b { margin-right: auto; }
.bar { flex: none; display: flex; flex-wrap: wrap; gap: 5px; align-items: center; padding: 5px 8px; }
.bar input { flex: 1; }
.column { display: flex; flex-direction: column; }
.column > :last-child { flex: 1 1 0; overflow: auto; }
.main { grid-column: 2 / -1; }
.actors { grid-row: 2 / -1; overflow: auto; }
.actors button, .timeline li button { display: block; width: 100%; border: 0; border-radius: 0; text-align: left; }
:is(.actors, .timeline li) button[aria-pressed="false"] { background: none; }
.actors small { display: block; color: var(--active); }
.service { padding: 2px 8px; color: var(--lit); font-style: italic; }
.timeline ol { margin: 0; padding: 0; list-style: none; }
.timeline li button { padding-block: 1px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.timeline small { display: block; padding-left: 14px; color: #97a3ba; font-size: inherit; white-space: normal; }
.timeline .ignored { color: #ff9c8f; }
.playback { flex: 100%; display: grid; gap: 2px; white-space: pre-line; overflow-wrap: anywhere; }
.playback b { color: var(--lit); }
.playback .bar { padding: 0; }
button:disabled { opacity: 0.5; }
.timeline time, .timeline b { margin-right: 7px; color: #97a3ba; font-variant-numeric: tabular-nums; }
.context, textarea, svg { font: 11px / 1.4 Menlo, 'DejaVu Sans Mono', 'Liberation Mono', 'Courier New', monospace; }
.context { display: grid; grid-template-columns: max-content 1fr; gap: 2px 10px; align-content: start; grid-auto-rows: max-content; margin: 0; padding: 0 8px; }
dt { color: #97a3ba; }
dd { margin: 0; overflow-wrap: anywhere; }
del { display: block; color: #97a3ba; }
.changed, .changed + dd { color: var(--lit); }
textarea { margin: 0 8px 8px; resize: none; }
.faults label { display: flex; justify-content: space-between; align-items: center; padding: 1px 8px; }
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
@container (min-width: 860px) {
  .inspector { grid-template: auto 1fr 1fr / 124px 1fr 270px; }
  .main { grid-area: 2 / 2 / -1; }
}
`;
