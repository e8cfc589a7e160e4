// Model-translated.
import type { GameStrings } from './en.ts';

export default {
  'about.what':
    'Das Hauptmenü von PC Simulator, nachgebaut mit menu-machines. Es liest und schreibt die Spielstände des Spiels.',
  'about.unofficial':
    'Dies ist eine inoffizielle Nachbildung. Sie enthält keine Inhalte des Spiels und steht in keiner Verbindung zu dessen Entwicklern.',
  'about.translations': 'Alle Sprachen außer Englisch wurden von einem Sprachmodell übersetzt.',
  'new.room': 'Raum',
  'room.0': 'Mittel',
  'room.1': 'Groß',
  'room.2': 'Zweistöckig',
  'room.3': 'Fabrik',
  'new.gravity': 'Schwerkraft',
  'new.hardcore': 'Hardcore',
  'move.forward': 'Vorwärts',
  'move.back': 'Rückwärts',
  'move.left': 'Nach links',
  'move.right': 'Nach rechts',
  'hud.scene': 'Szene {scene}',
  'hud.items': 'Gegenstände: {count}',
  'hud.coins': 'Münzen: {count}',
  'lesson.walk': 'Geh mit {keys} zum Prozessor oder tippe ihn an.',
  'lesson.carry': 'Bring ihn jetzt zum Gehäuse.',
  'lesson.done': 'Geschafft! Drücke {pause} für das Pausenmenü und verlasse dort die Einführung.',
  'achievements.title': 'Erfolge',
  'achievements.none': 'Noch keine. Vielleicht verbirgt der Titel etwas.',
  'secret.found': 'Erfolg: Du hast den verborgenen Raum gefunden.',
} satisfies GameStrings;
