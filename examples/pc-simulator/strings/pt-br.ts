// Model-translated.
import type { GameStrings } from './en.ts';

export default {
  'about.what':
    'O menu principal de PC Simulator, reconstruído com menu-machines. Ele lê e grava os jogos salvos do original.',
  'about.unofficial':
    'Esta é uma recriação não oficial. Não contém recursos do jogo nem tem ligação com seus criadores.',
  'about.translations':
    'Todos os idiomas, exceto o inglês, foram traduzidos por um modelo de linguagem.',
  'new.room': 'Sala',
  'room.0': 'Média',
  'room.1': 'Grande',
  'room.2': 'Dois andares',
  'room.3': 'Fábrica',
  'new.gravity': 'Gravidade',
  'new.hardcore': 'Hardcore',
  'move.forward': 'Avançar',
  'move.back': 'Recuar',
  'move.left': 'Ir para a esquerda',
  'move.right': 'Ir para a direita',
  'hud.scene': 'Cena {scene}',
  'hud.items': 'Itens: {count}',
  'hud.coins': 'Moedas: {count}',
  'lesson.walk': 'Vá até o processador com {keys} ou toque nele.',
  'lesson.carry': 'Agora leve-o até o gabinete.',
  'lesson.done': 'Pronto! Pressione {pause} para abrir o menu de pausa e saia por lá.',
  'achievements.title': 'Conquistas',
  'achievements.none': 'Nenhuma ainda. Talvez o título esconda algo.',
  'secret.found': 'Conquista: você encontrou a sala secreta.',
} satisfies GameStrings;
