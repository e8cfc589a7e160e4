import type { AnyActorRef } from 'xstate';
import type { Feature } from '../feature.types.ts';
import { keep } from '../json.ts';
import type { MenuState } from '../vocabulary.ts';
import { type Reads, watched } from '../watch.ts';

/** A chart, and the fields that it gives the state. */
export interface Source extends Pick<Feature, 'id' | 'fields'> {
  actor?: AnyActorRef;
}

interface Cell {
  source: Source;
  derive: Feature['fields'][string];
  snapshot?: unknown;
  reads?: Reads;
  value?: unknown;
}

/**
 * Derives the state from the charts' snapshots. A field is redone only when its chart has moved or
 * a field that it read has changed, and keeps its identity where it comes out equal. The state itself
 * is one object throughout.
 */
export function createStateReader(
  sources: readonly Source[],
  /** The sources whose charts have moved since the last reading. */
  moved: Set<Source>,
  onChange: (name: string, value: unknown) => void,
  blame: (feature: string, error: unknown) => void,
) {
  const cells = new Map<string, Cell>();
  const state: Record<string, unknown> = {};

  function isStale(cell: Cell, snapshot: unknown) {
    if (!cell.reads || cell.snapshot !== snapshot) return true;
    for (const [name, value] of cell.reads) if (fieldOf(name) !== value) return true;
    return false;
  }

  function fieldOf(name: string): unknown {
    const cell = cells.get(name);
    if (!cell) return undefined;
    const snapshot = cell.source.actor?.getSnapshot();
    // A chart that has crashed, or a field that throws, goes on showing its last value.
    if (snapshot?.status === 'error' || !isStale(cell, snapshot)) return cell.value;
    const reads: Reads = new Map();
    try {
      cell.value = keep(cell.value, cell.derive(snapshot, watched(reads, fieldOf)));
    } catch (error) {
      blame(cell.source.id, error);
    }
    Object.assign(cell, { snapshot, reads });
    return cell.value;
  }

  function update(name: string) {
    const value = fieldOf(name);
    if (value === state[name]) return;
    state[name] = value;
    onChange(name, value);
    for (const [reader, { reads }] of cells) if (reads?.has(name)) update(reader);
  }

  /** A later source takes a field over from an earlier one. Returns a way to take its fields out. */
  function add(source: Source) {
    const fields = Object.entries(source.fields);
    for (const [name, derive] of fields) cells.set(name, { source, derive });
    moved.add(source);
    return () => {
      for (const [name] of fields) cells.delete(name);
      moved.add(source);
    };
  }

  /** `Own` names fields that the caller knows this menu to have. */
  function read<Own>() {
    for (const source of moved) {
      moved.delete(source);
      Object.keys(source.fields).forEach(update);
    }
    return state as MenuState & Own;
  }

  sources.forEach(add);
  return { read, add };
}
