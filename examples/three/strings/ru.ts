// Model-translated.

export default {
  'moves.one': '{count, number} ход',
  'moves.few': '{count, number} хода',
  'moves.other': '{count, number} ходов',
  'gems.one': 'остался {count, number} кристалл',
  'gems.few': 'осталось {count, number} кристалла',
  'gems.other': 'осталось {count, number} кристаллов',
  fell: 'Вы упали. Осталось кристаллов: {count, number}.',
  hint: 'Подсказка',
  'hint.ask': 'Показать следующий ход?',
  'hint.price': 'Она считается за три хода.',
  'hint.next': 'Дальше: {direction}',
  'hint.none': 'Отсюда пути нет. Начните уровень заново.',
  quick: 'Быстрое движение',
  shadows: 'Тени',
  clouds: 'Облака',
  tips: 'Как играть',
  'tips.move': 'Движение',
  'tips.move.text':
    'Катите кубик стрелками, крестовиной или свайпом. Соберите все кристаллы и встаньте на зелёную плитку за как можно меньшее число ходов.',
  'tips.cracks': 'Треснувшие плитки',
  'tips.cracks.text':
    'Коричневая плитка падает, как только вы с неё сойдёте, так что продумайте обратный путь.',
  'tips.hint': 'Подсказки',
  'tips.hint.text':
    'Нажмите {action:hint}, чтобы увидеть лучший следующий ход. Это считается за три хода.',
  'feat.perfect': 'Напрямик',
  'feat.perfect.text': 'Пройдите уровень за наименьшее число ходов.',
  'feat.summit': 'Выше облаков',
  'feat.summit.text': 'Пройдите все уровни.',
  'feat.fall': 'Долгий полёт',
  'feat.fall.text': 'Скатитесь с края.',
  'credits.by': 'Игру создали',
  'credits.with': 'Использованы',
  'credits.translations': 'Переводы выполнены моделью.',
  'credits.thanks': 'Спасибо за игру.',
};
