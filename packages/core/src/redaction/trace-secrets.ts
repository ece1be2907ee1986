import { isDistinctive, isGuessable } from './common-values.ts';
import { spellingsOf } from './text.ts';

/** Where a secret came from. Each source has its own room, so a flood from one crowds out no other. */
export type SecretSource = 'application' | 'authorization' | 'header' | 'session' | 'cookie' | 'request';

const MAX_VALUES_PER_SOURCE = 64;
const MAX_CHARACTERS_PER_SOURCE = 32_768;

const NEEDS_NO_ESCAPE = /^[\w.-]*$/;

/** One request's own secrets, to be removed wherever they reappear in its spans. */
export class TraceSecrets {
  // Private at run time too, so that logging a span doesn't print them.
  readonly #spellings: string[] = [];
  readonly #used: { [Source in SecretSource]?: { values: number; characters: number } } = {};

  /** Each secret, as it is and as JSON, a URL and a form would write it. */
  get known(): readonly string[] {
    return this.#spellings;
  }

  /** Ignores a value that is short or common, or that its source has no room for. */
  add(value: string, source: SecretSource = 'application'): void {
    if (!qualifies(value, source) || this.#spellings.includes(value)) return;
    this.#used[source] ??= { values: 0, characters: 0 };
    const used = this.#used[source];
    if (used.values === MAX_VALUES_PER_SOURCE || used.characters + value.length > MAX_CHARACTERS_PER_SOURCE)
      return;
    used.values++;
    used.characters += value.length;
    if (NEEDS_NO_ESCAPE.test(value)) this.#spellings.push(value);
    else this.#spellings.push(...new Set(spellingsOf(value)));
  }
}

/** What keeps a request's secrets. They are made when the first is learned. */
export interface SecretHolder {
  secrets: TraceSecrets | undefined;
}

export function remember(holder: SecretHolder, value: string, source: SecretSource): void {
  if (!holder.secrets && !qualifies(value, source)) return;
  holder.secrets ??= new TraceSecrets();
  holder.secrets.add(value, source);
}

/** Most cookies are preferences, so one with no telling name must look like a secret. */
const qualifies = (value: string, source: SecretSource) =>
  source === 'cookie' ? isDistinctive(value) : !isGuessable(value);
