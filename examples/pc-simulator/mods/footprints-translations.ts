// Model-translated.
export const translations = {
  DE: {
    length: 'Spurlänge',
    counter: 'Schrittzähler',
    steps: 'Schritte: {steps}',
    log: 'Laufprotokoll',
  },
  ES: {
    length: 'Longitud del rastro',
    counter: 'Contador de pasos',
    steps: 'Pasos: {steps}',
    log: 'Registro de pasos',
  },
  FR: {
    length: 'Longueur de la trace',
    counter: 'Podomètre',
    steps: 'Pas : {steps}',
    log: 'Journal de marche',
  },
  PT: {
    length: 'Comprimento do rastro',
    counter: 'Contador de passos',
    steps: 'Passos: {steps}',
    log: 'Registro de passos',
  },
  RU: { length: 'Длина следа', counter: 'Шагомер', steps: 'Шаги: {steps}', log: 'Журнал шагов' },
  JA: { length: '足跡の長さ', counter: '歩数計', steps: '歩数: {steps}', log: '歩行記録' },
  'ZH-CN': { length: '足迹长度', counter: '计步器', steps: '步数：{steps}', log: '步行记录' },
  'ZH-TW': { length: '足跡長度', counter: '計步器', steps: '步數：{steps}', log: '步行紀錄' },
  AR: { length: 'طول الأثر', counter: 'عدّاد الخطوات', steps: 'الخطوات: {steps}', log: 'سجل المشي' },
};
