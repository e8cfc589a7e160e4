// Model-translated.

export default {
  DE: {
    skip: 'Überspringen',
    'credits.title': 'Mitwirkende',
  },
  ES: {
    skip: 'Omitir',
    'credits.title': 'Créditos',
  },
  FR: {
    skip: 'Passer',
    'credits.title': 'Crédits',
  },
  'PT-BR': {
    skip: 'Pular',
    'credits.title': 'Créditos',
  },
  RU: {
    skip: 'Пропустить',
    'credits.title': 'Авторы',
  },
  JA: {
    skip: 'スキップ',
    'credits.title': 'クレジット',
  },
  'ZH-CN': {
    skip: '跳过',
    'credits.title': '制作人员',
  },
  'ZH-TW': {
    skip: '略過',
    'credits.title': '製作人員',
  },
  AR: {
    skip: 'تخطي',
    'credits.title': 'فريق العمل',
  },
};
