// Model-translated.

export default {
  DE: {
    skip: 'Überspringen',
    'splash.prompt': 'Beliebige Taste drücken oder tippen',
  },
  ES: {
    skip: 'Omitir',
    'splash.prompt': 'Pulsa una tecla o toca la pantalla',
  },
  FR: {
    skip: 'Passer',
    'splash.prompt': 'Appuyez sur une touche ou touchez l’écran',
  },
  'PT-BR': {
    skip: 'Pular',
    'splash.prompt': 'Pressione uma tecla ou toque na tela',
  },
  RU: {
    skip: 'Пропустить',
    'splash.prompt': 'Нажмите любую клавишу или коснитесь экрана',
  },
  JA: {
    skip: 'スキップ',
    'splash.prompt': 'キーを押すか画面をタップ',
  },
  'ZH-CN': {
    skip: '跳过',
    'splash.prompt': '按任意键或点击屏幕',
  },
  'ZH-TW': {
    skip: '略過',
    'splash.prompt': '按任意鍵或輕觸螢幕',
  },
  AR: {
    skip: 'تخطي',
    'splash.prompt': 'اضغط أي مفتاح أو المس الشاشة',
  },
};
