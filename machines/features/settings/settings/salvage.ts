import { isJsonObject, type JsonObject } from '../../../core/json.ts';

/**
 * Matches a string, with its colon if it is a key, or a bracket. A string never runs past the end
 * of its line.
 */
const TOKEN = /"(?:[^"\\\n]|\\.)*"(\s*:)?|[[\]{}]/g;

/** Where each field of the outermost object starts. */
function fieldStarts(text: string): number[] {
  const starts: number[] = [];
  let depth = 0;
  for (const { 0: token, 1: colon, index } of text.matchAll(TOKEN)) {
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    else if (colon && depth <= 1) starts.push(index);
    // Without its opening brace, the object begins with its first key.
    if (colon) depth = Math.max(depth, 1);
  }
  return starts;
}

export function parseObject(text: string): JsonObject | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return isJsonObject(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The fields of a damaged JSON object that are whole. Each must fill all the room up to the next
 * key, so `0,5` is never taken for 0. A number at the very end may have lost digits, and is left out,
 * as is the stump of a key.
 */
export function salvage(text: string): JsonObject {
  const starts = fieldStarts(text);
  const fields = starts.map((start, index) => {
    const field = text.slice(start, starts[index + 1]).trimEnd();
    if (index === starts.length - 1 && /\d$/.test(field)) return undefined;
    return (
      parseObject(`{${field.replace(/,\s*("[^"]*"?)?$/, '')}}`) ??
      parseObject(`{${field.replace(/,\s*}$/, '}')}`)
    );
  });
  return Object.fromEntries(fields.flatMap((field) => Object.entries(field ?? {})));
}
