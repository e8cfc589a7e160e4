export { attachInspector } from './attach.ts';
export { toMermaid } from './mermaid.ts';
