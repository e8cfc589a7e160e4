// Made from each feature's translations by `npm run generate`. Model-translated.

export default {
  "sync.title": "Cloud-Spielstände",
  "sync.status.idle": "Synchronisiert",
  "sync.status.syncing": "Synchronisiere...",
  "sync.status.offline": "Offline",
  "sync.status.conflict": "Konflikt",
  "sync.status.waiting": "Wartet, bis du das Spiel verlässt",
  "sync.status.error": "Nicht synchronisiert",
  "sync.status.signedOut": "Abgemeldet",
  "sync.status.otherAccount": "Anderes Konto",
  "sync.about": "Dein Fortschritt wird zuerst auf diesem Gerät gespeichert und geht in die Cloud, sobald es möglich ist.",
  "sync.now": "Jetzt abgleichen",
  "sync.review": "Jetzt entscheiden",
  "sync.later": "Später entscheiden",
  "sync.conflict": "Welchen Fortschritt willst du behalten?",
  "sync.conflict.text": "Du hast hier und auf einem anderen Gerät gespielt. Die andere Version kannst du später zurückholen.",
  "sync.device": "Auf diesem Gerät",
  "sync.cloud": "In der Cloud",
  "sync.keep": "Diesen behalten",
  "sync.keepBoth": "Beide behalten",
  "sync.account.text": "Die Spielstände auf diesem Gerät gehören zu einem anderen Konto. Lege sie beiseite, bis es wieder angemeldet ist, oder kopiere sie in dieses.",
  "sync.account.aside": "Beiseitelegen",
  "sync.account.copied": "Kopieren",
  "portal.nearlyFull": "Der Speicher ist fast voll, daher werden ältere automatische Spielstände und vorherige Versionen entfernt. Lösche Spielstände endgültig, um Platz zu schaffen."
};
