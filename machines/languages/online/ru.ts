// Made from each feature's translations by `npm run generate`. Model-translated.

export default {
  "sync.title": "Облачные сохранения",
  "sync.status.idle": "Синхронизировано",
  "sync.status.syncing": "Синхронизация...",
  "sync.status.offline": "Нет сети",
  "sync.status.conflict": "Конфликт",
  "sync.status.waiting": "Ждём выхода из игры",
  "sync.status.error": "Не синхронизировано",
  "sync.status.signedOut": "Вход не выполнен",
  "sync.status.otherAccount": "Другой аккаунт",
  "sync.about": "Прогресс сначала сохраняется на этом устройстве и попадает в облако, когда это возможно.",
  "sync.now": "Синхронизировать",
  "sync.review": "Решить сейчас",
  "sync.later": "Решить позже",
  "sync.conflict": "Какой прогресс оставить?",
  "sync.conflict.text": "Вы играли здесь и на другом устройстве. Другую версию можно будет вернуть позже.",
  "sync.device": "На этом устройстве",
  "sync.cloud": "В облаке",
  "sync.keep": "Оставить этот",
  "sync.keepBoth": "Оставить оба",
  "sync.account.text": "Сохранения на этом устройстве принадлежат другому аккаунту. Отложите их до его возвращения или скопируйте в этот.",
  "sync.account.aside": "Отложить",
  "sync.account.copied": "Скопировать",
  "portal.nearlyFull": "Хранилище почти заполнено, поэтому старые автосохранения и прошлые версии будут удаляться. Чтобы освободить место, удалите сохранения навсегда."
};
