/** `S` start, `G` goal, `*` gem, `#` stone, `~` a cracked tile, which falls once it is left. */
export const MAPS: Record<string, string[]> = {
  meadow: [' #*#  ', 'S# ###', ' #*# G'],
  ridge: ['*~~#~*', '#  ~ ~', 'S#~#~#', '   ~  ', '  *#G '],
  summit: ['*~#~~*', '~ ~  ~', '#~S~~#', '~ ~  ~', '*~#~~G'],
};

export const LEVELS = Object.keys(MAPS);
