// Model-translated.
import type { GameStrings } from './en.ts';

export default {
  'about.what': '以 menu-machines 重建的 PC Simulator 主選單，可以讀寫該遊戲的存檔。',
  'about.unofficial': '這是非官方的重製，不含遊戲的任何素材，與其作者無關。',
  'about.translations': '除英文外，所有語言皆由語言模型翻譯。',
  'new.room': '房間',
  'room.0': '中型',
  'room.1': '大型',
  'room.2': '雙層',
  'room.3': '工廠',
  'new.gravity': '重力',
  'new.hardcore': '極限模式',
  'move.forward': '前進',
  'move.back': '後退',
  'move.left': '向左移動',
  'move.right': '向右移動',
  'hud.scene': '場景 {scene}',
  'hud.items': '物品：{count}',
  'hud.coins': '金幣：{count}',
  'lesson.walk': '用 {keys} 走到處理器旁，或點一下它。',
  'lesson.carry': '現在把它送到機殼。',
  'lesson.done': '完成！按 {pause} 開啟暫停選單，然後離開。',
  'achievements.title': '成就',
  'achievements.none': '還沒有。標題裡也許藏著什麼。',
  'secret.found': '成就：你找到了隱藏房間。',
} satisfies GameStrings;
