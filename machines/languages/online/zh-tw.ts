// Made from each feature's translations by `npm run generate`. Model-translated.

export default {
  "sync.title": "雲端存檔",
  "sync.status.idle": "已同步",
  "sync.status.syncing": "正在同步...",
  "sync.status.offline": "離線",
  "sync.status.conflict": "衝突",
  "sync.status.waiting": "等待你離開遊戲",
  "sync.status.error": "未同步",
  "sync.status.signedOut": "未登入",
  "sync.status.otherAccount": "其他帳號",
  "sync.about": "進度會先儲存在這台裝置上，並在可行時上傳到雲端。",
  "sync.now": "立即同步",
  "sync.review": "現在決定",
  "sync.later": "稍後決定",
  "sync.conflict": "要保留哪個進度？",
  "sync.conflict.text": "你在這台裝置和另一台裝置上都玩過。另一個版本之後仍可找回。",
  "sync.device": "這台裝置",
  "sync.cloud": "雲端",
  "sync.keep": "保留這個",
  "sync.keepBoth": "兩個都保留",
  "sync.account.text": "這台裝置上的存檔屬於另一個帳號。你可以先收起它們，等該帳號再次登入，也可以複製到目前的帳號。",
  "sync.account.aside": "收起",
  "sync.account.copied": "複製",
  "portal.nearlyFull": "儲存空間快滿了，較早的自動存檔和上一個版本將被移除。若要騰出空間，請永久刪除一些存檔。"
};
