// Model-translated.

export default {
  DE: {
    'earned.failed': 'Deine Ergebnisse konnten nicht gespeichert werden',
  },
  ES: {
    'earned.failed': 'No se pudieron guardar tus resultados',
  },
  FR: {
    'earned.failed': 'Vos résultats n’ont pas pu être enregistrés',
  },
  'PT-BR': {
    'earned.failed': 'Não foi possível salvar seus resultados',
  },
  RU: {
    'earned.failed': 'Не удалось сохранить ваши результаты',
  },
  JA: {
    'earned.failed': '記録を保存できませんでした',
  },
  'ZH-CN': {
    'earned.failed': '无法保存你的成绩',
  },
  'ZH-TW': {
    'earned.failed': '無法儲存你的成績',
  },
  AR: {
    'earned.failed': 'تعذّر حفظ نتائجك',
  },
};
