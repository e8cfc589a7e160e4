// Model-translated.

export default {
  DE: {
    'won.title': 'Level geschafft',
    'won.next': 'Nächstes Level',
    'lost.title': 'Spiel vorbei',
  },
  ES: {
    'won.title': 'Nivel completado',
    'won.next': 'Siguiente nivel',
    'lost.title': 'Fin de la partida',
  },
  FR: {
    'won.title': 'Niveau terminé',
    'won.next': 'Niveau suivant',
    'lost.title': 'Partie terminée',
  },
  'PT-BR': {
    'won.title': 'Fase concluída',
    'won.next': 'Próxima fase',
    'lost.title': 'Fim de jogo',
  },
  RU: {
    'won.title': 'Уровень пройден',
    'won.next': 'Следующий уровень',
    'lost.title': 'Игра окончена',
  },
  JA: {
    'won.title': 'ステージクリア',
    'won.next': '次のステージ',
    'lost.title': 'ゲームオーバー',
  },
  'ZH-CN': {
    'won.title': '关卡完成',
    'won.next': '下一关',
    'lost.title': '游戏结束',
  },
  'ZH-TW': {
    'won.title': '關卡完成',
    'won.next': '下一關',
    'lost.title': '遊戲結束',
  },
  AR: {
    'won.title': 'اكتملت المرحلة',
    'won.next': 'المرحلة التالية',
    'lost.title': 'انتهت اللعبة',
  },
};
