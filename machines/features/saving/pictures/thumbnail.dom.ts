import type { BasicMenu } from '../../../core/menu.types.ts';
import type { ElementView } from '../../../core/pages/element.types.ts';
import type { PictureEvent, PicturesFields } from './pictures.machine.ts';

/** Gives a save's row its picture, which it requests only while the row is in sight. */
export function thumbnail(row: HTMLElement, { data }: ElementView, menu: BasicMenu<PictureEvent>) {
  const picture: string | undefined = Object(data).picture;
  const frame = Object.assign(row.ownerDocument.createElement('span'), {
    className: 'mm-thumbnail',
  });
  // The picture needs no `alt` text, as the row says the same in words.
  const image = Object.assign(row.ownerDocument.createElement('img'), {
    className: 'mm-picture',
    alt: '',
  });
  row.prepend(frame);
  if (!picture) return () => frame.remove();

  const show = ({ pictures }: object & Partial<PicturesFields>) => {
    const url = pictures?.[picture];
    if (!url) image.remove();
    else if (!image.isConnected) frame.append(Object.assign(image, { src: url }));
  };
  const follow = (isInSight?: boolean) =>
    // A mod can take the feature away while its rows are drawn.
    Object(menu.getView()).pictures &&
    menu.send({ type: isInSight ? 'picture.request' : 'picture.release', picture });

  const observer = new IntersectionObserver((entries) => follow(entries.at(-1)?.isIntersecting));
  observer.observe(frame);
  const unsubscribe = menu.subscribe(show);
  show(menu.getView());
  return () => {
    unsubscribe();
    observer.disconnect();
    frame.remove();
    follow(false);
  };
}
