import type { Attributes, AttributeValue } from '../model/record.ts';
import { contentOf, isSensitive } from '../model/sensitive.ts';
import type { HeaderReader } from '../propagation/propagator.ts';
import { partsOfCredential, percentDecoded } from './credentials.ts';
import type { KeyKind } from './keys.ts';
import {
  type Container,
  isCookie,
  isHidden,
  isPair,
  kindOfMember,
  looksLikeJson,
  parseJson,
} from './members.ts';
import { memoize } from './memo.ts';
import { descend, markOf } from './paths.ts';
import { remember, type SecretHolder, type SecretSource } from './trace-secrets.ts';
import type { Rules } from './walker.ts';

const MAX_NODES = 20_000;
const SESSION_COOKIE = /sess|sid$|auth|token|jwt|login|remember|^__(?:host|secure)-/i;
const FROM_CALLER = /^(?:http\.request\.|url\.|user_agent\.)/;
const URL_HEADER = /^(?:referer|x-(?:original|forwarded)-ur[il])$/;

/** Finds the values that the walker will remove, so that they can be removed elsewhere too. */
export interface Learner {
  /** Call it with each attribute, as it is recorded. Never throws. */
  learn(holder: SecretHolder, key: string, value: AttributeValue): void;
  /** Learns from a request's headers and its target, such as `/a?token=b`. Never throws. */
  learnRequest(holder: SecretHolder, headers: HeaderReader, target: string): void;
}

export function createLearner({ kindOf, text, paths }: Rules): Learner {
  // Set for the length of a call, which spares the hot path a closure.
  let holder: SecretHolder | undefined;
  let source: SecretSource = 'application';

  function add(value: string, from = source): void {
    if (!holder) return;
    if (!value.includes(' ')) remember(holder, value, from);
    else for (const part of partsOfCredential(value, from === 'authorization')) remember(holder, part, from);
  }
  const addFound = (value: string) => add(value);

  const cookieSource = memoize((name): SecretSource | false => {
    const kind = kindOf(name);
    return kind !== 'allowed' && (kind !== 'plain' || SESSION_COOKIE.test(name) ? 'session' : 'cookie');
  });

  function addCookie(name: string, raw: string): void {
    const from = cookieSource(name);
    if (!from) return;
    const value = raw.startsWith('"') && raw.endsWith('"') ? raw.slice(1, -1) : raw;
    const decoded = percentDecoded(value);
    add(decoded, from);
    if (decoded !== value && from === 'session') add(value, from);
    // The application sees a signed cookie, `s:id.signature`, as its id alone.
    if (decoded.startsWith('s:')) add(decoded.slice(2, decoded.lastIndexOf('.')), from);
  }

  function addCookies(header: string, kind: KeyKind): void {
    for (const part of header.split(';', kind === 'set-cookie' ? 1 : MAX_NODES)) {
      const equals = part.indexOf('=');
      addCookie(part.slice(0, Math.max(equals, 0)).trim(), part.slice(equals + 1).trim());
    }
  }

  function search(attributes: Attributes): void {
    const queue: Container[] = [{ source: attributes, kind: 'plain', paths, isPair: false }];
    let nodes = 0;
    for (const container of queue) {
      const { source: members } = container;
      for (const key of Array.isArray(members) ? members.keys() : Object.keys(members)) {
        if (++nodes > MAX_NODES) return;
        let value = members[key] as AttributeValue;
        const below = descend(container.paths, key);
        const kind = kindOfMember(container, key, markOf(below), kindOf);
        // An address is personal, but is no secret: the same one may be a server's.
        const isSecret =
          container.kind === 'declared' ||
          (kind !== 'address' && isHidden(value, kind)) ||
          isSensitive(value);
        if (isSensitive(value)) value = [contentOf(value) as AttributeValue];
        if (typeof value === 'string') {
          if (isCookie(container.kind) && typeof key === 'string') addCookie(key, value);
          else if (isCookie(kind) && !isSecret) addCookies(value, kind);
          else if (isSecret) add(value);
          else text.harvest(value, kind === 'query', addFound);
          if ((isSecret || below.length > 0) && looksLikeJson(value))
            value = (parseJson(value) ?? null) as AttributeValue;
        } else if (isSecret && typeof value === 'number') add(String(value));
        if (typeof value !== 'object' || value === null) continue;
        queue.push({
          source: value as Attributes,
          kind: isSecret ? 'declared' : kind,
          paths: below,
          isPair: isPair(value, key),
        });
      }
    }
  }

  /** How to read an attribute that is not an object: as text from a source, as a query, or by a search. */
  const planOf = memoize((key) => {
    const kind = kindOf(key);
    const isOrdinary = kind === 'plain' || kind === 'parameter' || kind === 'allowed' || kind === 'query';
    const below = descend(paths, key);
    return {
      needsSearch: !isOrdinary || markOf(below) === 'sensitive',
      hasPaths: below.length > 0,
      isQuery: kind === 'query',
      source: (FROM_CALLER.test(key) ? 'request' : 'application') as SecretSource,
    };
  });

  const roleOf = memoize((name) => {
    const key = `http.request.header.${name.toLowerCase()}`;
    const kind = kindOf(key);
    if (kind === 'cookie') return kind;
    if (kind === 'header' || markOf(descend(paths, key)) === 'sensitive')
      return /^(?:proxy-)?authorization$/i.test(name) ? 'authorization' : 'header';
    return URL_HEADER.test(name) && 'url';
  });

  function learnTarget(target: string): void {
    const mark = target.indexOf('?');
    if (mark >= 0) text.harvest(target.slice(mark + 1), true, addFound);
  }

  return {
    learn(into, key, value) {
      try {
        const plan = planOf(key);
        const isText = typeof value === 'string';
        if (!isText && typeof value !== 'object' && !plan.needsSearch) return;
        holder = into;
        source = plan.source;
        // A captured header is a list of one string.
        const only = Array.isArray(value) && value.length === 1 && !plan.hasPaths ? value[0] : value;
        if (typeof only === 'string' && !plan.needsSearch && !(plan.hasPaths && looksLikeJson(only)))
          text.harvest(only, plan.isQuery, addFound);
        else search({ [key]: value });
      } catch {
        // The walker withholds what can't be read.
      } finally {
        holder = undefined;
      }
    },

    learnRequest(into, headers, target) {
      holder = into;
      source = 'request';
      try {
        learnTarget(target);
        for (const name of headers.names()) {
          const role = roleOf(name);
          const value = role && headers.get(name);
          if (!role || !value) continue;
          if (role === 'cookie') addCookies(value, role);
          else if (role === 'url') learnTarget(value);
          else {
            add(value, role);
            // Repeated headers arrive joined.
            if (value.includes(',')) for (const part of value.split(',')) add(part.trim(), role);
          }
        }
      } catch {
        // Headers that can't be read aren't captured either.
      } finally {
        holder = undefined;
      }
    },
  };
}
