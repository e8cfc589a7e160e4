// Model-translated.

export default {
  DE: {
    'tab.game': 'Spiel',
    'tab.sound': 'Ton',
    'tab.display': 'Anzeige',
    'settings.reset': 'Auf Standard zurücksetzen',
  },
  ES: {
    'tab.game': 'Juego',
    'tab.sound': 'Sonido',
    'tab.display': 'Pantalla',
    'settings.reset': 'Restablecer valores',
  },
  FR: {
    'tab.game': 'Jeu',
    'tab.sound': 'Son',
    'tab.display': 'Affichage',
    'settings.reset': 'Rétablir les valeurs par défaut',
  },
  'PT-BR': {
    'tab.game': 'Jogo',
    'tab.sound': 'Som',
    'tab.display': 'Tela',
    'settings.reset': 'Restaurar padrões',
  },
  RU: {
    'tab.game': 'Игра',
    'tab.sound': 'Звук',
    'tab.display': 'Экран',
    'settings.reset': 'Сбросить настройки',
  },
  JA: {
    'tab.game': 'ゲーム',
    'tab.sound': 'サウンド',
    'tab.display': '画面',
    'settings.reset': '初期設定に戻す',
  },
  'ZH-CN': {
    'tab.game': '游戏',
    'tab.sound': '声音',
    'tab.display': '显示',
    'settings.reset': '恢复默认设置',
  },
  'ZH-TW': {
    'tab.game': '遊戲',
    'tab.sound': '聲音',
    'tab.display': '顯示',
    'settings.reset': '恢復預設值',
  },
  AR: {
    'tab.game': 'اللعبة',
    'tab.sound': 'الصوت',
    'tab.display': 'العرض',
    'settings.reset': 'استعادة الإعدادات الافتراضية',
  },
};
