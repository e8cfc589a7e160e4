// Model-translated.

export default {
  DE: {
    'takeOver.failed': 'Ein früherer Spielstand konnte nicht übernommen werden',
  },
  ES: {
    'takeOver.failed': 'No se pudo recuperar una partida anterior',
  },
  FR: {
    'takeOver.failed': 'Une ancienne sauvegarde n’a pas pu être reprise',
  },
  'PT-BR': {
    'takeOver.failed': 'Não foi possível trazer um jogo salvo antigo',
  },
  RU: {
    'takeOver.failed': 'Не удалось перенести старое сохранение',
  },
  JA: {
    'takeOver.failed': '以前のセーブデータを引き継げませんでした',
  },
  'ZH-CN': {
    'takeOver.failed': '无法接续旧存档',
  },
  'ZH-TW': {
    'takeOver.failed': '無法沿用舊存檔',
  },
  AR: {
    'takeOver.failed': 'تعذّر نقل حفظ سابق',
  },
};
