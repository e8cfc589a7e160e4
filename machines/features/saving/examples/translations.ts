// Model-translated.

export default {
  DE: {
    'examples.title': 'Beispiele',
  },
  ES: {
    'examples.title': 'Ejemplos',
  },
  FR: {
    'examples.title': 'Exemples',
  },
  'PT-BR': {
    'examples.title': 'Exemplos',
  },
  RU: {
    'examples.title': 'Примеры',
  },
  JA: {
    'examples.title': 'サンプル',
  },
  'ZH-CN': {
    'examples.title': '示例',
  },
  'ZH-TW': {
    'examples.title': '範例',
  },
  AR: {
    'examples.title': 'أمثلة',
  },
};
