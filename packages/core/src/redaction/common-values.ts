import { REDACTED } from '../model/marker.ts';

const SHORTEST_SECRET = 6;
const SHORTEST_DISTINCTIVE = 8;

const COMMON = new Set(
  `${REDACTED.toLowerCase()} redacted [circular] [unreadable] [truncated] undefined default enabled disabled
  required optional unknown include same-origin password secret bearer string number object example changeme
  postgres postgresql mongodb mariadb rabbitmq elastic localhost 127.0.0.1 0.0.0.0 development production
  staging testing public private anonymous administrator deleted expired invalid missing success accepted`.split(
    /\s+/,
  ),
);
const LONGEST_COMMON = 13;

/** Up to three words, as in `accepted` or `America/New_York`, or a small number. */
const EVERYDAY = /^(?:[A-Za-z][a-z]{0,13}(?:[ _/,-][A-Za-z][a-z]{0,13}){0,2}|[\d.x-]{1,13})$/;

/** Too short or common to look for in other text, where it would mostly be something else. */
export const isGuessable = (value: string): boolean =>
  value.length < SHORTEST_SECRET || (value.length <= LONGEST_COMMON && COMMON.has(value.toLowerCase()));

/** Looks like a secret even with no name to say so. */
export const isDistinctive = (value: string): boolean =>
  value.length >= SHORTEST_DISTINCTIVE && !isGuessable(value) && !EVERYDAY.test(value);
