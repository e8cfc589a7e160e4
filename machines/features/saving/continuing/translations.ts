// Model-translated.

export default {
  DE: {
    'continue.title': 'Weiterspielen',
    'continue.failed': 'Der neueste Spielstand konnte nicht geladen werden',
    'continue.offer': '{error}\nDer davor: {save}',
    'continue.older': 'Diesen laden',
  },
  ES: {
    'continue.title': 'Continuar',
    'continue.failed': 'No se pudo cargar la partida más reciente',
    'continue.offer': '{error}\nLa anterior: {save}',
    'continue.older': 'Cargar esa',
  },
  FR: {
    'continue.title': 'Continuer',
    'continue.failed': 'La sauvegarde la plus récente n’a pas pu être chargée',
    'continue.offer': '{error}\nLa précédente : {save}',
    'continue.older': 'Charger celle-ci',
  },
  'PT-BR': {
    'continue.title': 'Continuar',
    'continue.failed': 'Não foi possível carregar o jogo salvo mais recente',
    'continue.offer': '{error}\nO anterior: {save}',
    'continue.older': 'Carregar esse',
  },
  RU: {
    'continue.title': 'Продолжить',
    'continue.failed': 'Не удалось загрузить последнее сохранение',
    'continue.offer': '{error}\nПредыдущее: {save}',
    'continue.older': 'Загрузить его',
  },
  JA: {
    'continue.title': '続きから',
    'continue.failed': '最新のセーブデータを読み込めませんでした',
    'continue.offer': '{error}\n一つ前のデータ: {save}',
    'continue.older': 'それを読み込む',
  },
  'ZH-CN': {
    'continue.title': '继续游戏',
    'continue.failed': '无法读取最新的存档',
    'continue.offer': '{error}\n上一个存档：{save}',
    'continue.older': '读取该存档',
  },
  'ZH-TW': {
    'continue.title': '繼續遊戲',
    'continue.failed': '無法讀取最新的存檔',
    'continue.offer': '{error}\n上一個存檔：{save}',
    'continue.older': '讀取該存檔',
  },
  AR: {
    'continue.title': 'متابعة',
    'continue.failed': 'تعذّر تحميل أحدث حفظ',
    'continue.offer': '{error}\nالحفظ الذي قبله: {save}',
    'continue.older': 'تحميل ذلك الحفظ',
  },
};
