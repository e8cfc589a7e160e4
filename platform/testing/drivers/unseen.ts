/**
 * Says of the first control in front that a player could not see or point at, why not. It is sent to
 * a page as text, so it must use nothing from outside itself.
 */
export function unseenControl(root: ParentNode): string | undefined {
  const FAINTEST = 0.05;
  const parentOf = (node: Element) =>
    node.parentElement ?? (node.getRootNode() as Partial<ShadowRoot>).host;
  function lineOf(node: Element) {
    const line = [];
    for (let each: Element | undefined = node; each; each = parentOf(each)) line.push(each);
    return line;
  }
  const nameOf = ({ localName, id }: Element) => `<${localName}${id ? ` id="${id}"` : ''}>`;

  function whyInvisible(control: Element) {
    let opacity = 1;
    for (const node of lineOf(control)) {
      const style = getComputedStyle(node);
      if (style.display === 'none') return `${nameOf(node)} has display: none`;
      // A native checkbox is often made clear, and drawn by the element around it.
      if (!node.matches('[type=checkbox], [type=radio]')) opacity *= Number(style.opacity || 1);
      if (opacity < FAINTEST) return `${nameOf(node)} has opacity: ${style.opacity}`;
    }
    return getComputedStyle(control).visibility === 'hidden' && 'it has visibility: hidden';
  }

  function whyOutOfReach(control: Element) {
    const line = lineOf(control);
    const scrollers = line.slice(1).filter((node) => {
      const { overflow } = getComputedStyle(node);
      const isPage = node === document.scrollingElement;
      const isBodyFixed = () =>
        /hidden|clip/.test(overflow + getComputedStyle(document.body).overflow);
      return isPage ? !isBodyFixed() : /auto|scroll/.test(overflow);
    });
    const places = scrollers.map(({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop] as const);
    const middleOf = ({ x, y, width, height }: DOMRect) => [x + width / 2, y + height / 2] as const;
    for (const node of scrollers) {
      const isPage = node === document.scrollingElement;
      const frame = isPage
        ? new DOMRect(0, 0, innerWidth, innerHeight)
        : node.getBoundingClientRect();
      const [[x, y], [toX, toY]] = [middleOf(control.getBoundingClientRect()), middleOf(frame)];
      node.scrollBy({ left: x - toX, top: y - toY, behavior: 'instant' });
    }
    const box = control.getBoundingClientRect();
    // Something may cover the middle of a control, and leave its ends free.
    const hits = [0.5, 0.1, 0.9].map((part) =>
      (control.getRootNode() as Document).elementFromPoint(
        box.x + box.width * part,
        middleOf(box)[1],
      ),
    );
    scrollers.forEach((node, index) => {
      node.scrollTo({ left: places[index]?.[0], top: places[index]?.[1], behavior: 'instant' });
    });

    if (box.width < 1 || box.height < 1) return 'it has no size';
    const [holder, hit] = [line[1], hits.find(Boolean)];
    // A label or a drawn knob may lie over an input. The menu's own signs go by themselves.
    const isOwn = (node: Element) =>
      control.contains(node) ||
      (control.localName === 'input' && holder?.contains(node)) ||
      node.closest('.mm-screen');
    if (!hit) return 'it lies outside the window';
    if (hits.some((node) => node && isOwn(node))) return false;
    return line.includes(hit)
      ? 'it is cut off, or takes no pointer'
      : `${nameOf(hit)} lies over it`;
  }

  const front = [...root.querySelectorAll('[data-page], [data-layer]')].at(-1);
  const usable = '[data-mm-id]:not([disabled], [aria-disabled="true"])';
  // A DOM that is only simulated lays nothing out.
  const hasLayout = document.documentElement.getBoundingClientRect().width > 0;
  for (const control of front?.querySelectorAll<HTMLElement>(usable) ?? []) {
    const [hidden, name] = [whyInvisible(control), `"${control.dataset.mmId}"`];
    if (hidden) return `${name} cannot be seen: ${hidden}.`;
    const blocked = hasLayout && whyOutOfReach(control);
    if (blocked) return `${name} cannot be reached: ${blocked}.`;
  }
  return undefined;
}
