import type { AnyMenu } from 'menu-machines';
import { defineComponent, h, onScopeDispose, shallowRef } from 'vue';

export const buttonsOf = (menu: AnyMenu) =>
  defineComponent(() => {
    // Shallow, because a view never changes. It is replaced.
    const view = shallowRef(menu.getView());
    onScopeDispose(
      menu.subscribe((next) => {
        view.value = next;
      }),
    );
    return () =>
      view.value.page.elements
        .filter(({ type }) => type === 'button')
        .map(({ id, label }) =>
          h('button', { key: id, onClick: () => menu.send({ type: 'element.press', id }) }, label),
        );
  });
