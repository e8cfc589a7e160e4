// Model-translated.
import type { GameStrings } from './en.ts';

export default {
  'about.what':
    'Le menu principal de PC Simulator, reconstruit avec menu-machines. Il lit et écrit les sauvegardes du jeu.',
  'about.unofficial':
    'Il s’agit d’une recréation non officielle. Elle ne contient aucune ressource du jeu et n’a aucun lien avec ses auteurs.',
  'about.translations':
    'Toutes les langues sauf l’anglais ont été traduites par un modèle de langage.',
  'new.room': 'Pièce',
  'room.0': 'Moyenne',
  'room.1': 'Grande',
  'room.2': 'Deux étages',
  'room.3': 'Usine',
  'new.gravity': 'Gravité',
  'new.hardcore': 'Extrême',
  'move.forward': 'Avancer',
  'move.back': 'Reculer',
  'move.left': 'Aller à gauche',
  'move.right': 'Aller à droite',
  'hud.scene': 'Scène {scene}',
  'hud.items': 'Objets : {count}',
  'hud.coins': 'Pièces : {count}',
  'lesson.walk': 'Rejoignez le processeur avec {keys}, ou touchez-le.',
  'lesson.carry': 'Portez-le maintenant jusqu’au boîtier.',
  'lesson.done': 'Bravo ! Appuyez sur {pause} pour ouvrir le menu de pause, puis quittez.',
  'achievements.title': 'Succès',
  'achievements.none': 'Aucun pour l’instant. Le titre cache peut-être quelque chose.',
  'secret.found': 'Succès : vous avez trouvé la pièce cachée.',
} satisfies GameStrings;
