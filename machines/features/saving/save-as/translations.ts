// Model-translated.

export default {
  DE: {
    'saveAs.title': 'Speichern unter',
  },
  ES: {
    'saveAs.title': 'Guardar como',
  },
  FR: {
    'saveAs.title': 'Sauvegarder sous',
  },
  'PT-BR': {
    'saveAs.title': 'Salvar como',
  },
  RU: {
    'saveAs.title': 'Сохранить как',
  },
  JA: {
    'saveAs.title': '名前を付けてセーブ',
  },
  'ZH-CN': {
    'saveAs.title': '另存为',
  },
  'ZH-TW': {
    'saveAs.title': '另存新檔',
  },
  AR: {
    'saveAs.title': 'حفظ باسم',
  },
};
