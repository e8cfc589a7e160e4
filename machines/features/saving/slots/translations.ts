// Model-translated.

export default {
  DE: {
    'slots.title': 'Speicherplätze',
    'slots.save': 'Auf einem Platz speichern',
    'slots.name': 'Platz {number}',
    'slots.empty': 'Leer',
    'slots.full': 'Alle Plätze sind belegt. Wähle einen für das neue Spiel.',
  },
  ES: {
    'slots.title': 'Ranuras',
    'slots.save': 'Guardar en una ranura',
    'slots.name': 'Ranura {number}',
    'slots.empty': 'Vacía',
    'slots.full': 'Todas las ranuras están ocupadas. Elige una para la nueva partida.',
  },
  FR: {
    'slots.title': 'Emplacements',
    'slots.save': 'Sauvegarder dans un emplacement',
    'slots.name': 'Emplacement {number}',
    'slots.empty': 'Vide',
    'slots.full': 'Tous les emplacements sont pris. Choisissez-en un pour la nouvelle partie.',
  },
  'PT-BR': {
    'slots.title': 'Espaços',
    'slots.save': 'Salvar em um espaço',
    'slots.name': 'Espaço {number}',
    'slots.empty': 'Vazio',
    'slots.full': 'Todos os espaços estão em uso. Escolha um para o novo jogo.',
  },
  RU: {
    'slots.title': 'Ячейки',
    'slots.save': 'Сохранить в ячейку',
    'slots.name': 'Ячейка {number}',
    'slots.empty': 'Пусто',
    'slots.full': 'Все ячейки заняты. Выберите одну для новой игры.',
  },
  JA: {
    'slots.title': 'スロット',
    'slots.save': 'スロットにセーブ',
    'slots.name': 'スロット {number}',
    'slots.empty': '空き',
    'slots.full': '空きスロットがありません。新しいゲームに使うスロットを選んでください。',
  },
  'ZH-CN': {
    'slots.title': '存档栏位',
    'slots.save': '保存到栏位',
    'slots.name': '栏位 {number}',
    'slots.empty': '空',
    'slots.full': '所有栏位都已占用。请为新游戏选择一个。',
  },
  'ZH-TW': {
    'slots.title': '存檔欄位',
    'slots.save': '儲存到欄位',
    'slots.name': '欄位 {number}',
    'slots.empty': '空',
    'slots.full': '所有欄位都已使用。請為新遊戲選擇一個。',
  },
  AR: {
    'slots.title': 'الخانات',
    'slots.save': 'الحفظ في خانة',
    'slots.name': 'الخانة {number}',
    'slots.empty': 'فارغة',
    'slots.full': 'كل الخانات مستخدمة. اختر واحدة للعبة الجديدة.',
  },
};
