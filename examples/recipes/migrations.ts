import { jsonSave } from 'menu-machines';
import { z } from 'zod';

export const format = jsonSave({
  migrations: [
    // Version 0 to 1: the game gained lives.
    (data) => ({ ...data, lives: 3 }),
    // Version 1 to 2: coins were renamed to gold.
    ({ coins, ...rest }) => ({ ...rest, gold: coins }),
  ],
  schema: z.object({ gold: z.number(), lives: z.number() }),
  newData: () => ({ gold: 0, lives: 3 }),
});
