// Model-translated.

export default {
  DE: {
    'overwrite.question': '{name} überschreiben?',
  },
  ES: {
    'overwrite.question': '¿Sobrescribir {name}?',
  },
  FR: {
    'overwrite.question': 'Écraser {name} ?',
  },
  'PT-BR': {
    'overwrite.question': 'Sobrescrever {name}?',
  },
  RU: {
    'overwrite.question': 'Перезаписать {name}?',
  },
  JA: {
    'overwrite.question': '{name} を上書きしますか？',
  },
  'ZH-CN': {
    'overwrite.question': '要覆盖 {name} 吗？',
  },
  'ZH-TW': {
    'overwrite.question': '要覆寫 {name} 嗎？',
  },
  AR: {
    'overwrite.question': 'هل تريد الكتابة فوق {name}؟',
  },
};
