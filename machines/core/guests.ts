import { type AnyActorRef, type AnyEventObject, createActor } from 'xstate';
import type { Feature, MenuFacts } from './feature.types.ts';
import type { Guard } from './guard.ts';
import type { Action } from './input/bindings.ts';
import type { Menu } from './menu.types.ts';
import { internalsOf } from './runtime/internals.ts';
import { createUse, type Member, setUp } from './runtime/members.ts';
import { SUPPLY_PREFIX } from './supplies.ts';
import type { MenuState } from './vocabulary.ts';

/** Stands between a guest and the menu, so that the guest can have names of its own. */
export interface Lens {
  state<State extends MenuState>(state: State): State;
  /** An event of the guest's, as the menu knows it. */
  sent<Event extends AnyEventObject>(event: Event): Event;
  /** An event of the menu's, as the guest knows it. Undefined keeps it from the guest. */
  heard(event: AnyEventObject): AnyEventObject | undefined;
}

const same = <Value>(value: Value) => value;
const CLEAR: Lens = { state: same, sent: same, heard: same };

/** The actor as the bus sees it. */
const behind = (lens: Lens, actor: AnyActorRef): AnyActorRef =>
  Object.assign(Object.create(actor), {
    on: (type: string, listener: (event: AnyEventObject) => void) =>
      actor.on(type, (event) => listener(lens.sent(event))),
    send(event: AnyEventObject) {
      const heard = lens.heard(event);
      if (heard) actor.send(heard);
    },
  });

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

  function check({ id, fields, needs }: Feature) {
    const clash = find(id)
      ? id
      : Object.keys(fields).find((name) => Object(getState())[name] !== undefined);
    if (clash)
      throw new Error(`The feature "${id}" cannot be added: the menu has a "${clash}" already.`);
    const lacking = needs.find((need) => !find(need));
    if (lacking) throw new Error(`The feature "${id}" needs the feature "${lacking}".`);
  }

  /** Runs a feature's machine on the menu's bus, with its fields in the view. */
  function addChart(feature: Feature, guard: Guard, fail: (error: unknown) => void, lens = CLEAR) {
    check(feature);
    const { id } = feature;
    const guest = setUp(feature, {
      ...tools,
      use: createUse(find),
      getState: <Own>() => lens.state(tools.getState<Own>()),
    });
    const { setup, logic } = guest;
    internals.hooks.join?.(guest);
    const actor =
      logic && createActor(logic, { id, systemId: id, parent: menu.actor, input: setup.input });
    guest.actor = actor && behind(lens, actor);
    guest.fields = Object.fromEntries(
      Object.entries(feature.fields).map(([name, derive]) => [
        name,
        guard((snapshot, state) => derive(snapshot, lens.state(state))),
      ]),
    );

    const removeFields = addSource(guest);
    guests.add(guest);
    announceGuests();
    life.follow(guest, (_, error) => fail(error));
    life.enter(() => actor?.start());
    const send: Menu['send'] = (event) => menu.send(lens.sent(event));
    const cleanUp = guard(() => setup.start?.({ ...menu, send }))();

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
  return { addChart, addAction, dispatch, getState, facts, refreshPage: registry.refresh };
}

export type Guests = ReturnType<typeof createGuests>;
