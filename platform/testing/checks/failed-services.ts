import { messageOf } from '../../../machines/core/errors/unknown-error.ts';
import { ownFeaturesOf } from '../../../machines/core/tooling/owners.ts';
import { gameFrameOf } from '../../../machines/core/tooling/stack.ts';
import type { Run } from '../run.ts';

/**
 * Notes on the game's own services whose real work has failed in the last step. They are no problems,
 * as a sound service fails too where it misses its server or its browser.
 */
export function failedServices<Save>({ script, oldFailures }: Run<Save>): string[] {
  return script.failures.slice(oldFailures).flatMap(({ feature, service, error }) => {
    if (!ownFeaturesOf(script.menu).some(({ id }) => id === feature)) return [];
    const frame = gameFrameOf(error);
    const origin = frame ? ` It came from ${frame}.` : '';
    return `The service "${service}" failed by itself: ${JSON.stringify(messageOf(error))}.${origin}`;
  });
}
