// Made from each feature's translations by `npm run generate`. Model-translated.

export default {
  "sync.title": "クラウドセーブ",
  "sync.status.idle": "同期済み",
  "sync.status.syncing": "同期中...",
  "sync.status.offline": "オフライン",
  "sync.status.conflict": "競合",
  "sync.status.waiting": "ゲームの終了を待っています",
  "sync.status.error": "未同期",
  "sync.status.signedOut": "サインアウト中",
  "sync.status.otherAccount": "別のアカウント",
  "sync.about": "進行状況はまずこの端末に保存され、可能なときにクラウドへ送られます。",
  "sync.now": "今すぐ同期",
  "sync.review": "今決める",
  "sync.later": "あとで決める",
  "sync.conflict": "どちらの進行状況を残しますか？",
  "sync.conflict.text": "この端末と別の端末の両方でプレイしました。もう一方はあとで戻せます。",
  "sync.device": "この端末",
  "sync.cloud": "クラウド",
  "sync.keep": "こちらを残す",
  "sync.keepBoth": "両方残す",
  "sync.account.text": "この端末のセーブデータは別のアカウントのものです。そのアカウントに戻るまで保管するか、このアカウントにコピーしてください。",
  "sync.account.aside": "保管する",
  "sync.account.copied": "コピー",
  "portal.nearlyFull": "保存領域がほぼいっぱいのため、古いオートセーブと前のバージョンは削除されます。空きを増やすには、セーブデータを完全に削除してください。"
};
