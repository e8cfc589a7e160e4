// Model-translated.
import type { GameStrings } from './en.ts';

export default {
  'about.what':
    'القائمة الرئيسية للعبة PC Simulator، أعيد بناؤها باستخدام menu-machines. وهي تقرأ ملفات حفظ اللعبة وتكتبها.',
  'about.unofficial':
    'هذه إعادة إنشاء غير رسمية. لا تحتوي على أي من أصول اللعبة ولا صلة لها بصانعيها.',
  'about.translations': 'جميع اللغات عدا الإنجليزية ترجمها نموذج لغوي.',
  'new.room': 'الغرفة',
  'room.0': 'متوسطة',
  'room.1': 'كبيرة',
  'room.2': 'طابقان',
  'room.3': 'مصنع',
  'new.gravity': 'الجاذبية',
  'new.hardcore': 'الوضع الصعب',
  'move.forward': 'التقدم',
  'move.back': 'الرجوع',
  'move.left': 'التحرك يسارًا',
  'move.right': 'التحرك يمينًا',
  'hud.scene': 'المشهد {scene}',
  'hud.items': 'العناصر: {count}',
  'hud.coins': 'العملات: {count}',
  'lesson.walk': 'امشِ إلى المعالج باستخدام {keys} أو المسه.',
  'lesson.carry': 'والآن احمله إلى صندوق الحاسوب.',
  'lesson.done': 'أحسنت! اضغط {pause} لفتح قائمة الإيقاف المؤقت، ثم غادر منها.',
  'achievements.title': 'الإنجازات',
  'achievements.none': 'لا شيء بعد. ربما يخفي العنوان شيئًا.',
  'secret.found': 'إنجاز: عثرت على الغرفة المخفية.',
} satisfies GameStrings;
