// Model-translated.

export default {
  DE: {
    'loading.title': 'Laden',
    'loading.stalled': 'Das dauert länger als üblich. Es wird weiter geladen.',
    'pause.title': 'Pause',
    'pause.resume': 'Fortsetzen',
    'pause.leave': 'Verlassen',
  },
  ES: {
    'loading.title': 'Carga',
    'loading.stalled': 'Está tardando más de lo normal. La carga continúa.',
    'pause.title': 'Pausa',
    'pause.resume': 'Continuar',
    'pause.leave': 'Abandonar',
  },
  FR: {
    'loading.title': 'Chargement',
    'loading.stalled': 'C’est plus long que d’habitude. Le chargement continue.',
    'pause.title': 'Pause',
    'pause.resume': 'Reprendre',
    'pause.leave': 'Quitter la partie',
  },
  'PT-BR': {
    'loading.title': 'Carregamento',
    'loading.stalled': 'Está demorando mais que o normal. O carregamento continua.',
    'pause.title': 'Pausado',
    'pause.resume': 'Continuar',
    'pause.leave': 'Sair da partida',
  },
  RU: {
    'loading.title': 'Загрузка',
    'loading.stalled': 'Это занимает больше времени, чем обычно. Загрузка продолжается.',
    'pause.title': 'Пауза',
    'pause.resume': 'Продолжить',
    'pause.leave': 'Выйти в меню',
  },
  JA: {
    'loading.title': 'ロード',
    'loading.stalled': '通常より時間がかかっています。ロードは続いています。',
    'pause.title': '一時停止',
    'pause.resume': '再開',
    'pause.leave': 'メニューに戻る',
  },
  'ZH-CN': {
    'loading.title': '加载',
    'loading.stalled': '耗时比平常更久，仍在加载。',
    'pause.title': '已暂停',
    'pause.resume': '继续',
    'pause.leave': '离开',
  },
  'ZH-TW': {
    'loading.title': '載入',
    'loading.stalled': '花費的時間比平常久，仍在載入。',
    'pause.title': '已暫停',
    'pause.resume': '繼續',
    'pause.leave': '離開',
  },
  AR: {
    'loading.title': 'التحميل',
    'loading.stalled': 'يستغرق الأمر وقتًا أطول من المعتاد. التحميل مستمر.',
    'pause.title': 'إيقاف مؤقت',
    'pause.resume': 'متابعة',
    'pause.leave': 'مغادرة',
  },
};
