// Model-translated.

export default {
  DE: {
    'sound.music': 'Musik',
    'sound.effects': 'Effekte',
    'sound.mute': 'Stumm',
  },
  ES: {
    'sound.music': 'Música',
    'sound.effects': 'Efectos',
    'sound.mute': 'Silenciar',
  },
  FR: {
    'sound.music': 'Musique',
    'sound.effects': 'Effets',
    'sound.mute': 'Couper le son',
  },
  'PT-BR': {
    'sound.music': 'Música',
    'sound.effects': 'Efeitos',
    'sound.mute': 'Silenciar',
  },
  RU: {
    'sound.music': 'Музыка',
    'sound.effects': 'Эффекты',
    'sound.mute': 'Без звука',
  },
  JA: {
    'sound.music': '音楽',
    'sound.effects': '効果音',
    'sound.mute': 'ミュート',
  },
  'ZH-CN': {
    'sound.music': '音乐',
    'sound.effects': '音效',
    'sound.mute': '静音',
  },
  'ZH-TW': {
    'sound.music': '音樂',
    'sound.effects': '音效',
    'sound.mute': '靜音',
  },
  AR: {
    'sound.music': 'الموسيقى',
    'sound.effects': 'المؤثرات',
    'sound.mute': 'كتم الصوت',
  },
};
