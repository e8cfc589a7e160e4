// Made from each feature's translations by `npm run generate`. Model-translated.

export default {
  "sync.title": "云存档",
  "sync.status.idle": "已同步",
  "sync.status.syncing": "正在同步...",
  "sync.status.offline": "离线",
  "sync.status.conflict": "冲突",
  "sync.status.waiting": "等待你退出游戏",
  "sync.status.error": "未同步",
  "sync.status.signedOut": "未登录",
  "sync.status.otherAccount": "其他账号",
  "sync.about": "进度会先保存在本设备上，并在条件允许时上传到云端。",
  "sync.now": "立即同步",
  "sync.review": "现在决定",
  "sync.later": "稍后决定",
  "sync.conflict": "要保留哪个进度？",
  "sync.conflict.text": "你在本设备和另一台设备上都玩过。另一个版本之后仍可找回。",
  "sync.device": "本设备",
  "sync.cloud": "云端",
  "sync.keep": "保留这个",
  "sync.keepBoth": "两个都保留",
  "sync.account.text": "本设备上的存档属于另一个账号。你可以先收起它们，等该账号再次登录，也可以复制到当前账号。",
  "sync.account.aside": "收起",
  "sync.account.copied": "复制",
  "portal.nearlyFull": "存储空间快满了，较早的自动存档和上一版本将被移除。要腾出空间，请永久删除一些存档。"
};
