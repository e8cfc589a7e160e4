import { createActor } from 'xstate';
import type { Feature, MenuFacts } from './feature.types.ts';
import type { Guard } from './guard.ts';
import type { Action } from './input/bindings.ts';
import type { Menu } from './menu.types.ts';
import { internalsOf } from './runtime/internals.ts';
import { createUse, type Member, setUp } from './runtime/members.ts';
import { SUPPLY_PREFIX } from './supplies.ts';

/** Lets charts and actions join a menu that is running, and leave it again. */
export function createGuests(menu: Menu) {
  const internals = internalsOf(menu);
  const { plan, members, tools, life, registry, addSource } = internals;
  const { getState, dispatch } = internals;
  const guests = new Set<Member>();
  const actions = new Set<Action>();
  const find = (id: string) => [...members, ...guests].find((member) => member.id === id);

  function announceGuests() {
    internals.guests = [...guests];
    life.bus.setGuests(internals.guests);
  }

  function check({ id, fields, needs, settings }: Feature) {
    const clash = find(id)
      ? id
      : Object.keys(fields).find((name) => Object(getState())[name] !== undefined);
    if (clash)
      throw new Error(`The feature "${id}" cannot be added: the menu has a "${clash}" already.`);
    const lacking = needs.find((need) => !find(need));
    if (lacking) throw new Error(`The feature "${id}" needs the feature "${lacking}".`);
    if (Object.keys(settings(plan.platform)).length > 0)
      throw new Error(
        `A mod's feature has no \`settings\`. In "${id}", use the mod's getSetting and setSetting.`,
      );
  }

  /** Runs a feature's machine on the menu's bus, with its fields in the view. */
  function addChart(feature: Feature, guard: Guard, fail: (error: unknown) => void) {
    check(feature);
    const { id } = feature;
    const guest = setUp(feature, { ...tools, use: createUse(find) });
    const { setup, logic } = guest;
    internals.hooks.join?.(guest);
    const actor =
      logic && createActor(logic, { id, systemId: id, parent: menu.actor, input: setup.input });
    guest.actor = actor;
    guest.fields = Object.fromEntries(
      Object.entries(feature.fields).map(([name, derive]) => [name, guard(derive)]),
    );

    const removeFields = addSource(guest);
    guests.add(guest);
    announceGuests();
    life.follow(guest, (_, error) => fail(error));
    life.enter(() => actor?.start());
    const cleanUp = guard(() => setup.start?.(menu))();

    return () =>
      menu.batch(() => {
        guests.delete(guest);
        announceGuests();
        removeFields();
        const last = guest.actor?.getSnapshot();
        if (last?.status === 'active') actor?.send({ type: 'xstate.stop' });
        if (typeof cleanUp === 'function') cleanUp();
        Promise.resolve(setup.stop?.(last)).catch(menu.reportError);
      });
  }

  let removeActions = () => {};
  function announceActions() {
    const added = [...actions];
    menu.batch(() => {
      removeActions();
      if (added.length > 0)
        removeActions = addSource({
          id: 'guests',
          fields: { [`${SUPPLY_PREFIX}addedActions`]: () => added },
        });
      if (life.isRunning() && life.bus.accepts('actions.changed'))
        dispatch({ type: 'actions.changed', actions: [...plan.actions, ...added] });
    });
  }

  function addAction(action: Action) {
    actions.add(action);
    announceActions();
    return () => {
      actions.delete(action);
      announceActions();
    };
  }

  const facts: MenuFacts = plan;
  return { addChart, addAction, facts, refreshPage: registry.refresh };
}

export type Guests = ReturnType<typeof createGuests>;
