// Model-translated.
import type { GameStrings } from './en.ts';

export default {
  'about.what': '用 menu-machines 重建的 PC Simulator 主菜单，可以读写该游戏的存档。',
  'about.unofficial': '这是非官方的重制，不含游戏的任何素材，与其作者无关。',
  'about.translations': '除英语外，所有语言均由语言模型翻译。',
  'new.room': '房间',
  'room.0': '中型',
  'room.1': '大型',
  'room.2': '双层',
  'room.3': '工厂',
  'new.gravity': '重力',
  'new.hardcore': '极限模式',
  'move.forward': '前进',
  'move.back': '后退',
  'move.left': '向左移动',
  'move.right': '向右移动',
  'hud.scene': '场景 {scene}',
  'hud.items': '物品：{count}',
  'hud.coins': '金币：{count}',
  'lesson.walk': '用 {keys} 走到处理器旁，或点按它。',
  'lesson.carry': '现在把它送到机箱。',
  'lesson.done': '完成！按 {pause} 打开暂停菜单，然后离开。',
  'achievements.title': '成就',
  'achievements.none': '还没有。标题里也许藏着什么。',
  'secret.found': '成就：你找到了隐藏房间。',
} satisfies GameStrings;
