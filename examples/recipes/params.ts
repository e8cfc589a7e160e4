import { link, type Page } from 'menu-machines';

const PRICES = { Sword: 30, Shield: 20 };

export const pages: Page[] = [
  {
    id: 'Main',
    elements: Object.entries(PRICES).map(([name, price]) =>
      link('Item', name, { id: name, params: { name, price } }),
    ),
  },
  {
    id: 'Item',
    title: ({ params }) => String(params.name),
    elements: ({ params }) => [{ type: 'text', name: `${params.price} coins` }],
  },
];
