// A mistyped event or notice is reported and not thrown, since the game is running by then.
import { createGuard } from '../../machines/core/guard.ts';
import { own } from '../../machines/core/json.ts';
import type { BasicMenu } from '../../machines/core/menu.types.ts';
import { checkNames, isSlip, type Names } from './check-names.ts';
import { EVENT_FIELDS, NOTICES } from './option-names.ts';

function checkEvent(event: { type: string }) {
  if (typeof event === 'string')
    throw new TypeError(`menu.send needs an object, such as { type: '${event}' }.`);
  checkNames(`The event "${event?.type}"`, event, own<Names>(EVENT_FIELDS, event?.type) ?? 0, true);
}

/** A game's own features have notices too, so only a slip is a mistake. */
function checkNotice(type: string) {
  const meant = !NOTICES.includes(type) && NOTICES.find((each) => isSlip(type, each));
  if (meant) throw new TypeError(`The menu has no notice "${type}". Did you mean "${meant}"?`);
}

/** The same way to make a menu, whose `send` and `on` say what is mistyped. */
export const withCheckedMessages = <Create extends (options: never) => unknown>(create: Create) =>
  ((options: never) => {
    const menu = create(options) as BasicMenu;
    const guard = createGuard(menu.reportError);
    const checked =
      <First, Rest extends unknown[], Result>(
        check: (first: First) => void,
        call: (first: First, ...rest: Rest) => Result,
      ) =>
      (first: First, ...rest: Rest) => {
        guard(check)(first);
        return call(first, ...rest);
      };
    return Object.assign(menu, {
      send: checked(checkEvent, menu.send),
      on: checked(checkNotice, menu.on),
    });
  }) as Create;
