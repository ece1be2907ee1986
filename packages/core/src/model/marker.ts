/** What stands in place of a removed value. */
export const REDACTED = '[REDACTED]';
