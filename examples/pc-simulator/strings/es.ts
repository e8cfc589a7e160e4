// Model-translated.
import type { GameStrings } from './en.ts';

export default {
  'about.what':
    'El menú principal de PC Simulator, reconstruido con menu-machines. Lee y escribe las partidas del juego.',
  'about.unofficial':
    'Es una recreación no oficial. No contiene recursos del juego ni tiene relación con sus creadores.',
  'about.translations': 'Todos los idiomas salvo el inglés los tradujo un modelo de lenguaje.',
  'new.room': 'Sala',
  'room.0': 'Mediana',
  'room.1': 'Grande',
  'room.2': 'Dos plantas',
  'room.3': 'Fábrica',
  'new.gravity': 'Gravedad',
  'new.hardcore': 'Extremo',
  'move.forward': 'Avanzar',
  'move.back': 'Retroceder',
  'move.left': 'Ir a la izquierda',
  'move.right': 'Ir a la derecha',
  'hud.scene': 'Escena {scene}',
  'hud.items': 'Objetos: {count}',
  'hud.coins': 'Monedas: {count}',
  'lesson.walk': 'Ve hasta el procesador con {keys} o tócalo.',
  'lesson.carry': 'Ahora llévalo a la caja.',
  'lesson.done': '¡Hecho! Pulsa {pause} para abrir el menú de pausa y sal desde allí.',
  'achievements.title': 'Logros',
  'achievements.none': 'Aún no hay ninguno. Puede que el título esconda algo.',
  'secret.found': 'Logro: has encontrado la sala oculta.',
} satisfies GameStrings;
