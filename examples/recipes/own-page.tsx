import type { Menu } from 'menu-machines';
import { mount, type PageProps, useMenu } from 'menu-machines/ui';

function Loading({ menu, children }: PageProps) {
  const percent = useMenu(menu, (view) => view.loading?.percent ?? 0);
  return (
    <>
      <p>{percent < 100 ? 'Tip: rocks hurt.' : 'Get ready!'}</p>
      {/* The standard page, for its bar, its errors and its buttons. Leave it out to draw all. */}
      {children}
    </>
  );
}

export const mountWithTips = (menu: Menu) =>
  mount(menu, document.body, { components: { pages: { Loading } } });
