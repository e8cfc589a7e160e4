// Model-translated.

export default {
  DE: {
    'portal.nearlyFull':
      'Der Speicher ist fast voll, daher werden ältere automatische Spielstände und vorherige Versionen entfernt. Lösche Spielstände endgültig, um Platz zu schaffen.',
  },
  ES: {
    'portal.nearlyFull':
      'El almacenamiento está casi lleno, así que se quitarán los autoguardados antiguos y las versiones anteriores. Para liberar espacio, elimina partidas para siempre.',
  },
  FR: {
    'portal.nearlyFull':
      'Le stockage est presque plein : les anciennes sauvegardes automatiques et les versions précédentes seront retirées. Pour libérer de la place, supprimez définitivement des sauvegardes.',
  },
  'PT-BR': {
    'portal.nearlyFull':
      'O armazenamento está quase cheio, então salvamentos automáticos antigos e versões anteriores serão removidos. Para liberar espaço, exclua jogos de vez.',
  },
  RU: {
    'portal.nearlyFull':
      'Хранилище почти заполнено, поэтому старые автосохранения и прошлые версии будут удаляться. Чтобы освободить место, удалите сохранения навсегда.',
  },
  JA: {
    'portal.nearlyFull':
      '保存領域がほぼいっぱいのため、古いオートセーブと前のバージョンは削除されます。空きを増やすには、セーブデータを完全に削除してください。',
  },
  'ZH-CN': {
    'portal.nearlyFull':
      '存储空间快满了，较早的自动存档和上一版本将被移除。要腾出空间，请永久删除一些存档。',
  },
  'ZH-TW': {
    'portal.nearlyFull':
      '儲存空間快滿了，較早的自動存檔和上一個版本將被移除。若要騰出空間，請永久刪除一些存檔。',
  },
  AR: {
    'portal.nearlyFull':
      'مساحة التخزين شبه ممتلئة، لذا ستُزال ملفات الحفظ التلقائي الأقدم والنسخ السابقة. لتوفير مساحة، احذف ملفات حفظ نهائيًا.',
  },
};
