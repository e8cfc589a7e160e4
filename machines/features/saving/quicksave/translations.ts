// Model-translated.

export default {
  DE: {
    'quicksave.load': 'Schnellladen',
    'quicksave.written': 'Schnellgespeichert',
    'quicksave.failed': 'Die Schnellspeicherung hat nicht geklappt. {error}',
    'quicksave.missing': 'Es gibt noch keine Schnellspeicherung.',
  },
  ES: {
    'quicksave.load': 'Carga rápida',
    'quicksave.written': 'Guardado rápido hecho',
    'quicksave.failed': 'El guardado rápido ha fallado. {error}',
    'quicksave.missing': 'Aún no hay ningún guardado rápido.',
  },
  FR: {
    'quicksave.load': 'Chargement rapide',
    'quicksave.written': 'Sauvegarde rapide effectuée',
    'quicksave.failed': 'La sauvegarde rapide a échoué. {error}',
    'quicksave.missing': 'Il n’y a pas encore de sauvegarde rapide.',
  },
  'PT-BR': {
    'quicksave.load': 'Carregamento rápido',
    'quicksave.written': 'Salvamento rápido feito',
    'quicksave.failed': 'O salvamento rápido falhou. {error}',
    'quicksave.missing': 'Ainda não há salvamento rápido.',
  },
  RU: {
    'quicksave.load': 'Быстрая загрузка',
    'quicksave.written': 'Быстрое сохранение создано',
    'quicksave.failed': 'Быстрое сохранение не удалось. {error}',
    'quicksave.missing': 'Быстрых сохранений пока нет.',
  },
  JA: {
    'quicksave.load': 'クイックロード',
    'quicksave.written': 'クイックセーブしました',
    'quicksave.failed': 'クイックセーブに失敗しました。{error}',
    'quicksave.missing': 'クイックセーブはまだありません。',
  },
  'ZH-CN': {
    'quicksave.load': '快速读档',
    'quicksave.written': '已快速存档',
    'quicksave.failed': '快速存档失败。{error}',
    'quicksave.missing': '还没有快速存档。',
  },
  'ZH-TW': {
    'quicksave.load': '快速讀檔',
    'quicksave.written': '已快速存檔',
    'quicksave.failed': '快速存檔失敗。{error}',
    'quicksave.missing': '還沒有快速存檔。',
  },
  AR: {
    'quicksave.load': 'تحميل سريع',
    'quicksave.written': 'تم الحفظ السريع',
    'quicksave.failed': 'لم ينجح الحفظ السريع. {error}',
    'quicksave.missing': 'لا يوجد حفظ سريع بعد.',
  },
};
