// Model-translated.

export default {
  DE: {
    'exit.title': 'Beenden',
    'exit.refused':
      'Das Spiel kann sich hier nicht selbst schließen. Schließe diesen Tab oder dieses Fenster.',
  },
  ES: {
    'exit.title': 'Salir',
    'exit.refused':
      'El juego no puede cerrarse solo aquí. Cierra esta pestaña o ventana para salir.',
  },
  FR: {
    'exit.title': 'Quitter',
    'exit.refused': 'Le jeu ne peut pas se fermer seul ici. Fermez cet onglet ou cette fenêtre.',
  },
  'PT-BR': {
    'exit.title': 'Sair',
    'exit.refused': 'O jogo não consegue se fechar aqui. Feche esta aba ou janela para sair.',
  },
  RU: {
    'exit.title': 'Выход',
    'exit.refused': 'Здесь игра не может закрыться сама. Закройте вкладку или окно.',
  },
  JA: {
    'exit.title': '終了',
    'exit.refused':
      'ここではゲームを自動で閉じられません。このタブまたはウィンドウを閉じてください。',
  },
  'ZH-CN': {
    'exit.title': '退出',
    'exit.refused': '游戏在这里无法自行关闭。请关闭此标签页或窗口。',
  },
  'ZH-TW': {
    'exit.title': '結束',
    'exit.refused': '遊戲在這裡無法自行關閉。請關閉此分頁或視窗。',
  },
  AR: {
    'exit.title': 'خروج',
    'exit.refused': 'لا يمكن للعبة أن تغلق نفسها هنا. أغلق علامة التبويب أو النافذة للخروج.',
  },
};
