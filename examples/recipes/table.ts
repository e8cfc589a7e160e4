import { table } from 'menu-machines';

export const prices = table({
  name: 'Prices',
  columns: ['Item', 'Coins'],
  rows: [
    ['Sword', '30'],
    ['Shield', '20'],
  ],
  marked: 0,
});
