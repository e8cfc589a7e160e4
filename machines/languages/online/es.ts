// Made from each feature's translations by `npm run generate`. Model-translated.

export default {
  "sync.title": "Partidas en la nube",
  "sync.status.idle": "Sincronizado",
  "sync.status.syncing": "Sincronizando...",
  "sync.status.offline": "Sin conexión",
  "sync.status.conflict": "Conflicto",
  "sync.status.waiting": "Esperando a que salgas de la partida",
  "sync.status.error": "Sin sincronizar",
  "sync.status.signedOut": "Sesión cerrada",
  "sync.status.otherAccount": "Otra cuenta",
  "sync.about": "Tu progreso se guarda primero en este dispositivo y se sube a la nube cuando es posible.",
  "sync.now": "Sincronizar ahora",
  "sync.review": "Decidir ahora",
  "sync.later": "Decidir después",
  "sync.conflict": "¿Qué progreso quieres conservar?",
  "sync.conflict.text": "Has jugado aquí y en otro dispositivo. Podrás recuperar la otra versión más tarde.",
  "sync.device": "En este dispositivo",
  "sync.cloud": "En la nube",
  "sync.keep": "Conservar este",
  "sync.keepBoth": "Conservar ambos",
  "sync.account.text": "Las partidas de este dispositivo son de otra cuenta. Apártalas hasta que vuelva esa cuenta o cópialas a esta.",
  "sync.account.aside": "Apartar",
  "sync.account.copied": "Copiar",
  "portal.nearlyFull": "El almacenamiento está casi lleno, así que se quitarán los autoguardados antiguos y las versiones anteriores. Para liberar espacio, elimina partidas para siempre."
};
