// Model-translated.

export default {
  moves: '{count, number} 手',
  gems: '宝石あと {count, number} 個',
  fell: '落下しました。宝石はあと {count, number} 個でした。',
  hint: 'ヒント',
  'hint.ask': '次の一手を表示しますか？',
  'hint.price': '3 手として数えます。',
  'hint.next': '次: {direction}',
  'hint.none': 'ここからはクリアできません。やり直してください。',
  quick: '速く転がす',
  shadows: '影',
  clouds: '雲',
  tips: '遊び方',
  'tips.move': '転がす',
  'tips.move.text':
    '矢印キー、十字キー、またはスワイプでキューブを転がします。宝石をすべて集め、できるだけ少ない手数で緑のタイルに乗りましょう。',
  'tips.cracks': 'ひび割れたタイル',
  'tips.cracks.text': '茶色のタイルは離れると落ちます。帰り道を考えておきましょう。',
  'tips.hint': 'ヒント',
  'tips.hint.text': 'ヒントは最善の一手を示し、3 手として数えられます。',
  'credits.by': '制作',
  'credits.with': '使用ライブラリ',
  'credits.translations': '翻訳はモデルによるものです。',
  'credits.thanks': '遊んでくれてありがとう。',
};
