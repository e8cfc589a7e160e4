import { BsmlError } from './error.ts';
import type { BsmlNode } from './parse.ts';
import { Scope } from './scope.ts';
import { type Hosted, isHandle, type Runtime, Widget } from './widget.ts';
import { buildsOwnChildren, createDraw } from './widgets/index.ts';

/**
 * An element's id comes from the first of these attributes that it has, so that edits elsewhere in
 * the markup do not change the id.
 */
const IDENTITY = [
  'id',
  'value',
  'on-click',
  'click-event',
  'show-event',
  'tab-tag',
  'data',
  'text',
  'text-key',
];

/**
 * Lists may have this many times more elements, because the host's data sets their length and only
 * some rows are laid out.
 */
const ROWS_FACTOR = 10;

/** Turns parsed nodes into widgets, running macros on the way. */
export function createBuilder(runtime: Runtime, maxElements: number) {
  /**
   * The scopes by path. A list that reloads builds the same paths again, which replaces its old
   * cells.
   */
  const built = new Map<string, { scope: Scope<Widget>; ids: Map<string, number> }>();
  let depth = 0;
  let count = 0;
  let isInRow = false;

  function create(node: BsmlNode, scope: Scope<Widget>, path: string): Widget {
    count += isInRow ? 1 : ROWS_FACTOR;
    if (count > maxElements * ROWS_FACTOR)
      throw new BsmlError(
        node.at,
        `The markup expands too far: the limit is ${maxElements * (isInRow ? ROWS_FACTOR : 1)} elements.`,
      );
    const name =
      IDENTITY.map((attribute) => node.attributes[attribute]?.text)
        .find(Boolean)
        ?.slice(0, 60)
        .replaceAll('/', ' ') ?? node.tag;
    const ids = built.get(path)?.ids ?? new Map<string, number>();
    const earlier = ids.get(name) ?? 0;
    ids.set(name, earlier + 1);

    const widget = new Widget(
      `${path}${name}${earlier ? `#${earlier + 1}` : ''}`,
      node,
      scope,
      runtime,
    );
    scope.widgets.push(widget);
    if (!buildsOwnChildren(node.tag)) widget.children = build(node.children, scope, path);
    widget.draw = createDraw(widget);
    const id = node.attributes.id?.text;
    if (id !== undefined) scope.offer(id, widget.handle, isHandle);
    return widget;
  }

  const build: Runtime['build'] = (nodes, scope, path) =>
    nodes.map((node) => create(node, scope, path));

  function buildHosted(
    nodes: readonly BsmlNode[],
    host: unknown,
    name: string,
    onBuilt?: (built: Hosted) => void,
  ) {
    const [scope, path] = [new Scope<Widget>(host), name && `${name}/`];
    built.set(path, { scope, ids: new Map() });
    // The limit is for one expansion, not for all the reloads of a list added up.
    if (depth++ === 0) count = 0;
    try {
      const widgets = build(nodes, scope, path);
      onBuilt?.({ scope, widgets });
      runtime.follow(scope.emit('post-parse'));
      return { scope, widgets };
    } finally {
      depth--;
    }
  }

  const buildRow: Runtime['buildHosted'] = (...args) => {
    const wasInRow = isInRow;
    isInRow = true;
    try {
      return buildHosted(...args);
    } finally {
      isInRow = wasInRow;
    }
  };

  return {
    build,
    buildRow,
    buildHosted,
    all: () => [...built.values()].flatMap(({ scope }) => scope.widgets),
  };
}
