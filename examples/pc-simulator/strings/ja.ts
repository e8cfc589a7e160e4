// Model-translated.
import type { GameStrings } from './en.ts';

export default {
  'about.what':
    'menu-machines で作り直した PC Simulator のメインメニューです。ゲームのセーブデータを読み書きできます。',
  'about.unofficial': 'これは非公式の再現です。ゲームの素材は含まず、制作者とは関係ありません。',
  'about.translations': '英語以外の言語は言語モデルが翻訳しました。',
  'new.room': '部屋',
  'room.0': '中',
  'room.1': '大',
  'room.2': '2階建て',
  'room.3': '工場',
  'new.gravity': '重力',
  'new.hardcore': 'ハードコア',
  'move.forward': '前進',
  'move.back': '後退',
  'move.left': '左へ移動',
  'move.right': '右へ移動',
  'hud.scene': 'シーン {scene}',
  'hud.items': 'アイテム: {count}',
  'hud.coins': 'コイン: {count}',
  'lesson.walk': '{keys} で CPU まで歩くか、CPU をタップしてください。',
  'lesson.carry': '次はケースまで運びましょう。',
  'lesson.done': '完了です！{pause} で一時停止メニューを開き、メニューに戻ってください。',
  'achievements.title': '実績',
  'achievements.none': 'まだありません。タイトルに何か隠れているかもしれません。',
  'secret.found': '実績: 隠し部屋を見つけました。',
} satisfies GameStrings;
