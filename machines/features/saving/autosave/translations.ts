// Model-translated.

export default {
  DE: {
    'autosave.written': 'Automatisch gespeichert',
    'autosave.failed': 'Das automatische Speichern funktioniert nicht. {error}',
  },
  ES: {
    'autosave.written': 'Guardado automáticamente',
    'autosave.failed': 'El autoguardado no funciona. {error}',
  },
  FR: {
    'autosave.written': 'Sauvegardé automatiquement',
    'autosave.failed': 'La sauvegarde automatique ne fonctionne pas. {error}',
  },
  'PT-BR': {
    'autosave.written': 'Salvo automaticamente',
    'autosave.failed': 'O salvamento automático não está funcionando. {error}',
  },
  RU: {
    'autosave.written': 'Сохранено автоматически',
    'autosave.failed': 'Автосохранение не работает. {error}',
  },
  JA: {
    'autosave.written': 'オートセーブしました',
    'autosave.failed': 'オートセーブできません。{error}',
  },
  'ZH-CN': {
    'autosave.written': '已自动存档',
    'autosave.failed': '自动存档无法使用。{error}',
  },
  'ZH-TW': {
    'autosave.written': '已自動存檔',
    'autosave.failed': '自動存檔無法使用。{error}',
  },
  AR: {
    'autosave.written': 'تم الحفظ تلقائيًا',
    'autosave.failed': 'الحفظ التلقائي لا يعمل. {error}',
  },
};
