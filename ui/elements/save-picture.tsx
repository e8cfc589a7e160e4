import { useLayoutEffect, useRef } from 'preact/hooks';
import type { AnyEventObject } from 'xstate';
import type { ElementProps } from '../context.ts';
import { useMenu } from '../use-menu.ts';

type WithPictures = { pictures?: Record<string, string | null> };

/** Asks for a save's picture while its row is in sight. The row says the same in words. */
function Thumbnail({ menu, picture }: Pick<ElementProps, 'menu'> & { picture: string }) {
  const node = useRef<HTMLSpanElement>(null);
  const url = useMenu(menu, (view) => (view as WithPictures).pictures?.[picture]);

  useLayoutEffect(() => {
    if (!picture) return;
    const send = menu.send as (event: AnyEventObject) => void;
    const follow = (isInSight?: boolean) =>
      send({ type: isInSight ? 'picture.request' : 'picture.release', picture });
    const observer = new IntersectionObserver((entries) => follow(entries.at(-1)?.isIntersecting));
    observer.observe(node.current as HTMLSpanElement);
    return () => {
      observer.disconnect();
      follow(false);
    };
  }, [menu, picture]);

  return (
    <span class="mm-thumbnail" ref={node}>
      {url && <img class="mm-picture" src={url} alt="" />}
    </span>
  );
}

/** Nothing, in a menu without `pictures()`. */
export const SavePicture = ({ menu, element }: ElementProps) =>
  'pictures' in menu.getView() && (
    <Thumbnail menu={menu} picture={Object(element.data).picture ?? ''} />
  );
