// Made from each feature's translations by `npm run generate`. Model-translated.

export default {
  "sync.title": "Jogos na nuvem",
  "sync.status.idle": "Sincronizado",
  "sync.status.syncing": "Sincronizando...",
  "sync.status.offline": "Sem conexão",
  "sync.status.conflict": "Conflito",
  "sync.status.waiting": "Aguardando você sair do jogo",
  "sync.status.error": "Não sincronizado",
  "sync.status.signedOut": "Desconectado",
  "sync.status.otherAccount": "Outra conta",
  "sync.about": "Seu progresso é salvo primeiro neste dispositivo e vai para a nuvem quando possível.",
  "sync.now": "Sincronizar agora",
  "sync.review": "Decidir agora",
  "sync.later": "Decidir depois",
  "sync.conflict": "Qual progresso você quer manter?",
  "sync.conflict.text": "Você jogou aqui e em outro dispositivo. É possível recuperar a outra versão depois.",
  "sync.device": "Neste dispositivo",
  "sync.cloud": "Na nuvem",
  "sync.keep": "Manter este",
  "sync.keepBoth": "Manter os dois",
  "sync.account.text": "Os jogos salvos neste dispositivo são de outra conta. Guarde-os até essa conta voltar ou copie-os para esta.",
  "sync.account.aside": "Guardar",
  "sync.account.copied": "Copiar",
  "portal.nearlyFull": "O armazenamento está quase cheio, então salvamentos automáticos antigos e versões anteriores serão removidos. Para liberar espaço, exclua jogos de vez."
};
