export const english = {
  'portal.nearlyFull':
    'Storage is nearly full, so older autosaves and previous versions will be removed. To make room, delete saves for good.',
};
