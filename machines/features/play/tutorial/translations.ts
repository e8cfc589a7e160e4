// Model-translated.

export default {
  DE: {
    'tutorial.title': 'Einführung',
    'tutorial.prompt': 'Neu hier? Eine kurze Einführung zeigt dir die Grundlagen.',
    'tutorial.accept': 'Einführung starten',
    'tutorial.dismiss': 'Nicht jetzt',
  },
  ES: {
    'tutorial.title': 'Tutorial',
    'tutorial.prompt': '¿Es tu primera vez? Un breve tutorial te enseña lo básico.',
    'tutorial.accept': 'Empezar el tutorial',
    'tutorial.dismiss': 'Ahora no',
  },
  FR: {
    'tutorial.title': 'Tutoriel',
    'tutorial.prompt': 'Première visite ? Un court tutoriel vous montre les bases.',
    'tutorial.accept': 'Lancer le tutoriel',
    'tutorial.dismiss': 'Plus tard',
  },
  'PT-BR': {
    'tutorial.title': 'Tutorial',
    'tutorial.prompt': 'Primeira vez aqui? Um tutorial curto mostra o básico.',
    'tutorial.accept': 'Iniciar o tutorial',
    'tutorial.dismiss': 'Agora não',
  },
  RU: {
    'tutorial.title': 'Обучение',
    'tutorial.prompt': 'Впервые здесь? Короткое обучение покажет основы.',
    'tutorial.accept': 'Начать обучение',
    'tutorial.dismiss': 'Не сейчас',
  },
  JA: {
    'tutorial.title': 'チュートリアル',
    'tutorial.prompt': 'はじめてですか？短いチュートリアルで基本を学べます。',
    'tutorial.accept': 'チュートリアルを始める',
    'tutorial.dismiss': 'あとで',
  },
  'ZH-CN': {
    'tutorial.title': '教程',
    'tutorial.prompt': '第一次来？简短的教程会带你了解基础操作。',
    'tutorial.accept': '开始教程',
    'tutorial.dismiss': '以后再说',
  },
  'ZH-TW': {
    'tutorial.title': '教學',
    'tutorial.prompt': '第一次來嗎？簡短的教學會帶你認識基本操作。',
    'tutorial.accept': '開始教學',
    'tutorial.dismiss': '稍後再說',
  },
  AR: {
    'tutorial.title': 'الدرس التعليمي',
    'tutorial.prompt': 'هل أنت جديد هنا؟ درس قصير يعرّفك بالأساسيات.',
    'tutorial.accept': 'ابدأ الدرس',
    'tutorial.dismiss': 'ليس الآن',
  },
};
