// Made from each feature's translations by `npm run generate`. Model-translated.

export default {
  "sync.title": "الحفظ السحابي",
  "sync.status.idle": "تمت المزامنة",
  "sync.status.syncing": "جارٍ المزامنة...",
  "sync.status.offline": "غير متصل",
  "sync.status.conflict": "تعارض",
  "sync.status.waiting": "بانتظار مغادرتك اللعبة",
  "sync.status.error": "لم تتم المزامنة",
  "sync.status.signedOut": "تم تسجيل الخروج",
  "sync.status.otherAccount": "حساب آخر",
  "sync.about": "يُحفظ تقدمك على هذا الجهاز أولًا، ثم يُرسل إلى السحابة متى أمكن.",
  "sync.now": "المزامنة الآن",
  "sync.review": "القرار الآن",
  "sync.later": "القرار لاحقًا",
  "sync.conflict": "أي تقدم تريد الاحتفاظ به؟",
  "sync.conflict.text": "لقد لعبت هنا وعلى جهاز آخر. يمكنك استعادة النسخة الأخرى لاحقًا.",
  "sync.device": "على هذا الجهاز",
  "sync.cloud": "في السحابة",
  "sync.keep": "الاحتفاظ بهذا",
  "sync.keepBoth": "الاحتفاظ بكليهما",
  "sync.account.text": "ملفات الحفظ على هذا الجهاز تخص حسابًا آخر. ضعها جانبًا حتى يعود ذلك الحساب، أو انسخها إلى هذا الحساب.",
  "sync.account.aside": "وضعها جانبًا",
  "sync.account.copied": "نسخ",
  "portal.nearlyFull": "مساحة التخزين شبه ممتلئة، لذا ستُزال ملفات الحفظ التلقائي الأقدم والنسخ السابقة. لتوفير مساحة، احذف ملفات حفظ نهائيًا."
};
