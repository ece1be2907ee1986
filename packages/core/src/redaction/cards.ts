import type { Finding } from './findings.ts';

/** 13 to 19 digits, whole or grouped as on a card. Digits within an id, a UUID, a fraction or a phone number are no card. */
export const CARD =
  /\b[2-6]\d{3}(?<![\w+-].{4}|\d\..{4})(?:\d{9,15}|[ -]?\d{4}[ -]?\d{4}[ -]?\d{4}(?:[ -]\d{1,3})?|[ -]\d{6}[ -]\d{4,5}|[ -]\d{4}[ -]\d{4}[ -]\d|[ -]\d{3}[ -]\d{3}[ -]\d{3})(?!\w|[.-]\w)/g;

/** Each issuer's prefixes, at the lengths that it uses. */
const ISSUER = new RegExp(
  `^(?:${[
    /4\d{12}(?:\d{3}){0,2}/, // Visa
    /(?:5[1-5]|2[2-7]|6[0245]|35)\d{14}/, // Mastercard, Mir, Discover, RuPay, UnionPay, JCB
    /(?:6011|62\d\d|64[4-9]\d|65\d\d|35[2-8]\d|220[0-4])\d{13,15}/, // their longer numbers
    /3[47]\d{13}/, // American Express
    /3[0689]\d{12}(?:\d\d)?/, // Diners Club
    /(?:50(?:18|20|38)|5893|6304|6759|676[1-3])\d{9,15}/, // Maestro
  ]
    .map(({ source }) => source)
    .join('|')})$`,
);

/** Finds the numbers that have an issuer's prefix and a valid Luhn sum. */
export function findCards(text: string, findings: Finding[]): void {
  CARD.lastIndex = 0;
  for (let match = CARD.exec(text); match; match = CARD.exec(text)) {
    const start = match.index;
    let number = match[0];
    if (!isCardNumber(number)) {
      // A short last group may be the month or the security code, and the first group may be a year.
      number = number.replace(/ \d{1,3}$/, '');
      CARD.lastIndex = start + 4;
      if (number === match[0] || !isCardNumber(number)) continue;
    }
    const jsonKey = /": ?$/.exec(text.slice(Math.max(start - 3, 0), start));
    const quote = jsonKey ? start - jsonKey[0].length : -1;
    findings.push({ start, end: start + number.length, quote: quote < 0 ? undefined : [quote, quote + 1] });
  }
}

function isCardNumber(candidate: string): boolean {
  let sum = 0;
  let isDoubled = false;
  for (let index = candidate.length - 1; index >= 0; index--) {
    const digit = (candidate.charCodeAt(index) - 48) * (isDoubled ? 2 : 1);
    if (digit < 0) continue;
    sum += digit > 9 ? digit - 9 : digit;
    isDoubled = !isDoubled;
  }
  return sum % 10 === 0 && ISSUER.test(candidate.replace(/\D/g, ''));
}
