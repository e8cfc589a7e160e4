// Model-translated.

export default {
  DE: {
    'about.title': 'Info',
  },
  ES: {
    'about.title': 'Acerca de',
  },
  FR: {
    'about.title': 'À propos',
  },
  'PT-BR': {
    'about.title': 'Sobre',
  },
  RU: {
    'about.title': 'Об игре',
  },
  JA: {
    'about.title': 'このゲームについて',
  },
  'ZH-CN': {
    'about.title': '关于',
  },
  'ZH-TW': {
    'about.title': '關於',
  },
  AR: {
    'about.title': 'حول',
  },
};
