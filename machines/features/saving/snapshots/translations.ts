// Model-translated.

export default {
  DE: {
    'history.title': 'Verlauf',
    'history.empty': 'Hier wurde noch nichts gespeichert.',
    'autosave.name': 'Autospeicherung',
    'quicksave.name': 'Schnellspeicherung',
  },
  ES: {
    'history.title': 'Historial',
    'history.empty': 'Aún no se ha guardado nada aquí.',
    'autosave.name': 'Autoguardado',
    'quicksave.name': 'Guardado rápido',
  },
  FR: {
    'history.title': 'Historique',
    'history.empty': 'Rien n’a encore été sauvegardé ici.',
    'autosave.name': 'Sauvegarde auto',
    'quicksave.name': 'Sauvegarde rapide',
  },
  'PT-BR': {
    'history.title': 'Histórico',
    'history.empty': 'Nada foi salvo aqui ainda.',
    'autosave.name': 'Salvamento automático',
    'quicksave.name': 'Salvamento rápido',
  },
  RU: {
    'history.title': 'История',
    'history.empty': 'Здесь пока ничего не сохранено.',
    'autosave.name': 'Автосохранение',
    'quicksave.name': 'Быстрое сохранение',
  },
  JA: {
    'history.title': '履歴',
    'history.empty': 'まだ何も保存されていません。',
    'autosave.name': 'オートセーブ',
    'quicksave.name': 'クイックセーブ',
  },
  'ZH-CN': {
    'history.title': '历史记录',
    'history.empty': '这里还没有保存任何内容。',
    'autosave.name': '自动存档',
    'quicksave.name': '快速存档',
  },
  'ZH-TW': {
    'history.title': '歷史記錄',
    'history.empty': '這裡還沒有儲存任何內容。',
    'autosave.name': '自動存檔',
    'quicksave.name': '快速存檔',
  },
  AR: {
    'history.title': 'السجل',
    'history.empty': 'لم يُحفظ شيء هنا بعد.',
    'autosave.name': 'حفظ تلقائي',
    'quicksave.name': 'حفظ سريع',
  },
};
