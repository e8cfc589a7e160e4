// Model-translated.

export default {
  DE: {
    'display.fullscreen': 'Vollbild',
    'display.refused':
      'Der Browser hat das nicht erlaubt. Versuche es mit einer Taste, einem Klick, einem Tippen oder F11.',
    'display.quality': 'Qualität',
    'quality.low': 'Niedrig',
    'quality.medium': 'Mittel',
    'quality.high': 'Hoch',
    'quality.custom': 'Benutzerdefiniert',
  },
  ES: {
    'display.fullscreen': 'Pantalla completa',
    'display.refused':
      'El navegador no lo ha permitido. Prueba con una tecla, un clic, un toque o F11.',
    'display.quality': 'Calidad',
    'quality.low': 'Baja',
    'quality.medium': 'Media',
    'quality.high': 'Alta',
    'quality.custom': 'Personalizada',
  },
  FR: {
    'display.fullscreen': 'Plein écran',
    'display.refused':
      'Le navigateur ne l’a pas autorisé. Essayez avec une touche, un clic, un appui ou F11.',
    'display.quality': 'Qualité',
    'quality.low': 'Basse',
    'quality.medium': 'Moyenne',
    'quality.high': 'Haute',
    'quality.custom': 'Personnalisée',
  },
  'PT-BR': {
    'display.fullscreen': 'Tela cheia',
    'display.refused':
      'O navegador não permitiu isso. Tente com uma tecla, um clique, um toque ou F11.',
    'display.quality': 'Qualidade',
    'quality.low': 'Baixa',
    'quality.medium': 'Média',
    'quality.high': 'Alta',
    'quality.custom': 'Personalizada',
  },
  RU: {
    'display.fullscreen': 'Полный экран',
    'display.refused': 'Браузер не разрешил это. Попробуйте клавишей, щелчком, касанием или F11.',
    'display.quality': 'Качество',
    'quality.low': 'Низкое',
    'quality.medium': 'Среднее',
    'quality.high': 'Высокое',
    'quality.custom': 'Своё',
  },
  JA: {
    'display.fullscreen': 'フルスクリーン',
    'display.refused':
      'ブラウザーに許可されませんでした。キー、クリック、タップ、または F11 でお試しください。',
    'display.quality': '画質',
    'quality.low': '低',
    'quality.medium': '中',
    'quality.high': '高',
    'quality.custom': 'カスタム',
  },
  'ZH-CN': {
    'display.fullscreen': '全屏',
    'display.refused': '浏览器不允许此操作。请尝试按键、点击、轻触或按 F11。',
    'display.quality': '画质',
    'quality.low': '低',
    'quality.medium': '中',
    'quality.high': '高',
    'quality.custom': '自定义',
  },
  'ZH-TW': {
    'display.fullscreen': '全螢幕',
    'display.refused': '瀏覽器不允許此操作。請嘗試按鍵、點擊、輕觸或按 F11。',
    'display.quality': '畫質',
    'quality.low': '低',
    'quality.medium': '中',
    'quality.high': '高',
    'quality.custom': '自訂',
  },
  AR: {
    'display.fullscreen': 'ملء الشاشة',
    'display.refused': 'لم يسمح المتصفح بذلك. جرّب مفتاحًا أو نقرة أو لمسة أو F11.',
    'display.quality': 'الجودة',
    'quality.low': 'منخفضة',
    'quality.medium': 'متوسطة',
    'quality.high': 'عالية',
    'quality.custom': 'مخصصة',
  },
};
