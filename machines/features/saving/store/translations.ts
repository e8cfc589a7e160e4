// Model-translated.

export default {
  DE: {
    'arrival.done': 'Als {file} gespeichert.',
    'arrival.wasThere': 'Schon vorhanden, als {file}.',
  },
  ES: {
    'arrival.done': 'Guardada como {file}.',
    'arrival.wasThere': 'Ya está aquí, como {file}.',
  },
  FR: {
    'arrival.done': 'Enregistrée sous {file}.',
    'arrival.wasThere': 'Déjà présente, sous {file}.',
  },
  'PT-BR': {
    'arrival.done': 'Salvo como {file}.',
    'arrival.wasThere': 'Já está aqui, como {file}.',
  },
  RU: {
    'arrival.done': 'Сохранено как {file}.',
    'arrival.wasThere': 'Уже есть, как {file}.',
  },
  JA: {
    'arrival.done': '{file} として保存しました。',
    'arrival.wasThere': '{file} としてすでにあります。',
  },
  'ZH-CN': {
    'arrival.done': '已保存为 {file}。',
    'arrival.wasThere': '已存在，名为 {file}。',
  },
  'ZH-TW': {
    'arrival.done': '已儲存為 {file}。',
    'arrival.wasThere': '已存在，名為 {file}。',
  },
  AR: {
    'arrival.done': 'تم الحفظ باسم {file}.',
    'arrival.wasThere': 'موجود بالفعل باسم {file}.',
  },
};
