// Model-translated.
import type { GameStrings } from './en.ts';

export default {
  'about.what':
    'Главное меню PC Simulator, воссозданное на menu-machines. Оно читает и записывает сохранения игры.',
  'about.unofficial':
    'Это неофициальная реконструкция. В ней нет ресурсов игры, и она не связана с её авторами.',
  'about.translations': 'Все языки, кроме английского, переведены языковой моделью.',
  'new.room': 'Комната',
  'room.0': 'Средняя',
  'room.1': 'Большая',
  'room.2': 'Двухэтажная',
  'room.3': 'Фабрика',
  'new.gravity': 'Гравитация',
  'new.hardcore': 'Хардкор',
  'move.forward': 'Вперёд',
  'move.back': 'Назад',
  'move.left': 'Влево',
  'move.right': 'Вправо',
  'hud.scene': 'Сцена {scene}',
  'hud.items': 'Предметы: {count}',
  'hud.coins': 'Монеты: {count}',
  'lesson.walk': 'Подойдите к процессору с помощью {keys} или коснитесь его.',
  'lesson.carry': 'Теперь отнесите его к корпусу.',
  'lesson.done': 'Готово! Нажмите {pause}, чтобы открыть меню паузы, и выйдите оттуда.',
  'achievements.title': 'Достижения',
  'achievements.none': 'Пока нет. Возможно, заголовок что-то скрывает.',
  'secret.found': 'Достижение: вы нашли тайную комнату.',
} satisfies GameStrings;
