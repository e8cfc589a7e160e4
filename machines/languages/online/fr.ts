// Made from each feature's translations by `npm run generate`. Model-translated.

export default {
  "sync.title": "Sauvegardes en ligne",
  "sync.status.idle": "Synchronisé",
  "sync.status.syncing": "Synchronisation...",
  "sync.status.offline": "Hors ligne",
  "sync.status.conflict": "Conflit",
  "sync.status.waiting": "En attente de la fin de la partie",
  "sync.status.error": "Non synchronisé",
  "sync.status.signedOut": "Déconnecté",
  "sync.status.otherAccount": "Autre compte",
  "sync.about": "Votre progression est d’abord enregistrée sur cet appareil, puis envoyée en ligne dès que possible.",
  "sync.now": "Synchroniser",
  "sync.review": "Choisir maintenant",
  "sync.later": "Choisir plus tard",
  "sync.conflict": "Quelle progression voulez-vous garder ?",
  "sync.conflict.text": "Vous avez joué ici et sur un autre appareil. Vous pourrez récupérer l’autre version plus tard.",
  "sync.device": "Sur cet appareil",
  "sync.cloud": "En ligne",
  "sync.keep": "Garder celle-ci",
  "sync.keepBoth": "Garder les deux",
  "sync.account.text": "Les sauvegardes de cet appareil appartiennent à un autre compte. Mettez-les de côté jusqu’à son retour, ou copiez-les dans celui-ci.",
  "sync.account.aside": "Mettre de côté",
  "sync.account.copied": "Copier",
  "portal.nearlyFull": "Le stockage est presque plein : les anciennes sauvegardes automatiques et les versions précédentes seront retirées. Pour libérer de la place, supprimez définitivement des sauvegardes."
};
