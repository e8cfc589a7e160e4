// Achievements as earned items, which merge. The digit in a record's name is its version.
import { own } from '../../../core/json.ts';
import type { Earned } from '../../saving/player/index.ts';

export const UNLOCKED = 'achievements1';
export const PROGRESS = 'achievementProgress1';

export const isUnlockedIn = (earned: Earned, id: string) => own(earned[UNLOCKED], id) !== undefined;

export const progressIn = (earned: Earned, id: string) => own(earned[PROGRESS], id)?.highest ?? 0;
