export const english = {
  'sound.music': 'Music',
  'sound.effects': 'Effects',
  'sound.mute': 'Mute',
};
