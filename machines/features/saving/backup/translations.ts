// Model-translated.

export default {
  DE: {
    'backup.title': 'Sicherung',
    'backup.about':
      'Alle Spielstände und Einstellungen in einer Datei. Beim Import wird nichts überschrieben.',
    'backup.aboutSingle':
      'Dein Fortschritt und deine Einstellungen in einer Datei. Der Import ersetzt deinen Fortschritt. Du kannst das in den Einstellungen rückgängig machen.',
    'backup.export': 'Alles exportieren',
    'backup.import': 'Sicherung importieren',
    'backup.working': 'Wird bearbeitet...',
    'backup.settings': 'Aus der Sicherung übernommene Einstellungen: {count}',
  },
  ES: {
    'backup.title': 'Copia de seguridad',
    'backup.about':
      'Todas las partidas y ajustes en un archivo. Al importarlo no se sobrescribe nada.',
    'backup.aboutSingle':
      'Tu progreso y tus ajustes en un archivo. Al importarlo se reemplaza tu progreso. Puedes deshacerlo en Ajustes.',
    'backup.export': 'Exportar todo',
    'backup.import': 'Importar una copia',
    'backup.working': 'Procesando...',
    'backup.settings': 'Ajustes tomados de la copia: {count}',
  },
  FR: {
    'backup.title': 'Archive',
    'backup.about':
      'Toutes les sauvegardes et tous les réglages dans un fichier. L’importer n’écrase rien.',
    'backup.aboutSingle':
      'Votre progression et vos réglages dans un fichier. L’importer remplace votre progression. Cela peut être annulé dans les Paramètres.',
    'backup.export': 'Tout exporter',
    'backup.import': 'Importer une archive',
    'backup.working': 'En cours...',
    'backup.settings': 'Réglages repris de l’archive : {count}',
  },
  'PT-BR': {
    'backup.title': 'Backup',
    'backup.about':
      'Todos os jogos salvos e configurações em um arquivo. Importá-lo não sobrescreve nada.',
    'backup.aboutSingle':
      'Seu progresso e suas configurações em um arquivo. Importá-lo substitui seu progresso. Você pode desfazer isso em Configurações.',
    'backup.export': 'Exportar tudo',
    'backup.import': 'Importar um backup',
    'backup.working': 'Processando...',
    'backup.settings': 'Configurações trazidas do backup: {count}',
  },
  RU: {
    'backup.title': 'Резервная копия',
    'backup.about':
      'Все сохранения и настройки в одном файле. При импорте ничего не перезаписывается.',
    'backup.aboutSingle':
      'Прогресс и настройки в одном файле. Импорт заменяет текущий прогресс. Это можно отменить в настройках.',
    'backup.export': 'Экспортировать всё',
    'backup.import': 'Импортировать копию',
    'backup.working': 'Выполняется...',
    'backup.settings': 'Настроек взято из копии: {count}',
  },
  JA: {
    'backup.title': 'バックアップ',
    'backup.about':
      'すべてのセーブデータと設定を一つのファイルにまとめます。インポートしても何も上書きされません。',
    'backup.aboutSingle':
      '進行状況と設定を一つのファイルにまとめます。インポートすると進行状況が置き換わります。設定から元に戻せます。',
    'backup.export': 'すべてエクスポート',
    'backup.import': 'バックアップをインポート',
    'backup.working': '処理中...',
    'backup.settings': 'バックアップから取り込んだ設定: {count}',
  },
  'ZH-CN': {
    'backup.title': '备份',
    'backup.about': '将所有存档和设置放进一个文件。导入时不会覆盖任何内容。',
    'backup.aboutSingle': '将进度和设置放进一个文件。导入会替换当前进度，可在设置中撤销。',
    'backup.export': '全部导出',
    'backup.import': '导入备份',
    'backup.working': '处理中...',
    'backup.settings': '从备份中取得的设置：{count}',
  },
  'ZH-TW': {
    'backup.title': '備份',
    'backup.about': '將所有存檔和設定放進一個檔案。匯入時不會覆寫任何內容。',
    'backup.aboutSingle': '將進度和設定放進一個檔案。匯入會取代目前的進度，可在設定中復原。',
    'backup.export': '全部匯出',
    'backup.import': '匯入備份',
    'backup.working': '處理中...',
    'backup.settings': '從備份中取得的設定：{count}',
  },
  AR: {
    'backup.title': 'نسخة احتياطية',
    'backup.about': 'كل ملفات الحفظ والإعدادات في ملف واحد. استيراده لا يكتب فوق أي شيء.',
    'backup.aboutSingle':
      'تقدمك وإعداداتك في ملف واحد. استيراده يستبدل تقدمك. يمكنك التراجع عن ذلك من الإعدادات.',
    'backup.export': 'تصدير الكل',
    'backup.import': 'استيراد نسخة احتياطية',
    'backup.working': 'جارٍ العمل...',
    'backup.settings': 'الإعدادات المأخوذة من النسخة: {count}',
  },
};
