// Model-translated.

export default {
  DE: {
    'language.title': 'Sprache',
    'language.failed': 'Die Sprache konnte nicht geladen werden',
  },
  ES: {
    'language.title': 'Idioma',
    'language.failed': 'No se pudo cargar el idioma',
  },
  FR: {
    'language.title': 'Langue',
    'language.failed': 'Impossible de charger la langue',
  },
  'PT-BR': {
    'language.title': 'Idioma',
    'language.failed': 'Não foi possível carregar o idioma',
  },
  RU: {
    'language.title': 'Язык',
    'language.failed': 'Не удалось загрузить язык',
  },
  JA: {
    'language.title': '言語',
    'language.failed': '言語を読み込めませんでした',
  },
  'ZH-CN': {
    'language.title': '语言',
    'language.failed': '无法加载语言',
  },
  'ZH-TW': {
    'language.title': '語言',
    'language.failed': '無法載入語言',
  },
  AR: {
    'language.title': 'اللغة',
    'language.failed': 'تعذّر تحميل اللغة',
  },
};
