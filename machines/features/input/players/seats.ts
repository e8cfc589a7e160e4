// Who sits where.
import type { Press } from '../../../core/ports.ts';
import type { Half, PlayersEvent, Seat, Seats } from './players.types.ts';

export const PLAYERS = 'Players';

const LEFT_HALF =
  /^(Key[QWERTASDFGZXCVB]|Digit[1-5]|F[1-6]|Backquote|IntlBackslash|Tab|CapsLock|Space|Escape|(Shift|Control|Alt|Meta)Left)$/;

/** The mouse lies to the right. */
export const halfOf = (code: string): Half => (LEFT_HALF.test(code) ? 'left' : 'right');

export const isLost = (seat: Seat | null) => seat?.device === 'pad' && seat.isLost === true;

export const keyboardsIn = (seats: Seats) => seats.filter((seat) => seat?.device === 'key').length;

function isSameDevice(seat: Seat | null, other: Seat) {
  if (seat?.device === 'pad' && other.device === 'pad')
    return seat.pad === other.pad && !seat.isLost;
  if (seat?.device === 'key' && other.device === 'key') return seat.half === other.half;
  return seat?.device === other.device;
}

/** The player who has this device, or -1. */
export const playerWith = (seats: Seats, wanted: Seat) =>
  seats.findIndex((seat) => isSameDevice(seat, wanted));

export const seatOfPress = ({ device, code, pad = 0, family = 'xbox' }: Press): Seat =>
  device === 'pad' ? { device, pad, family } : { device, half: halfOf(code) };

export function seatOfRequest(
  seats: Seats,
  { device, pad = 0, family = 'xbox', half }: Omit<PlayersEvent & { type: 'player.join' }, 'type'>,
): Seat {
  if (device === 'touch') return { device };
  if (device === 'pad') return { device, pad, family };
  const isRightFree = playerWith(seats, { device, half: 'right' }) < 0;
  return { device, half: half ?? (isRightFree ? 'right' : 'left') };
}

/** Where a device would sit: in place of a lost pad, or else in the first free place. Otherwise -1. */
export function placeFor(seats: Seats, wanted: Seat) {
  if (playerWith(seats, wanted) >= 0) return -1;
  return seats.some(isLost) ? seats.findIndex(isLost) : seats.indexOf(null);
}

/** The player whom Back on this device means. The keyboard has one Back, which is its last player's. */
export const playerOfBack = (seats: Seats, press: Press) =>
  press.device === 'pad'
    ? playerWith(seats, seatOfPress(press))
    : seats.findLastIndex((seat) => seat?.device === 'key');
