// Checks a rule's `when`, and compiles it to a function.
import { checkArgument, is } from '../config/check.ts';
import type { Attributes, AttributeValue, SpanRecord } from '../model/record.ts';
import {
  type AttributeMatch,
  comparisonChecks,
  conditionChecks,
  isAttributeMatch,
  type SamplingRoot,
  type SpanCondition,
  type TextMatch,
} from './options.ts';

export type Test<Subject> = (subject: Subject) => boolean;

/** Where an option is, for an error message. */
export interface Place {
  readonly caller: string;
  readonly path: string;
}

const within = ({ caller, path }: Place, step: string): Place => ({ caller, path: `${path}${step}` });

const LATE_FIELDS = ['route', 'status', 'error', 'slowerThanMs', 'fasterThanMs'] as const;
const LATE_ATTRIBUTE = /^(http\.route$|http\.response\.|error\.type$)/;

export function rootTest(when: SpanCondition, place: Place): Test<SamplingRoot> {
  const tests = sharedTests<SamplingRoot>(when, place);
  const late =
    LATE_FIELDS.find((field) => when[field] !== undefined) ??
    Object.keys(when.attributes ?? {}).find((key) => LATE_ATTRIBUTE.test(key));
  if (late) {
    const instead = late.endsWith('route') ? "Match on path, such as '/users/*'" : 'Match on path or method';
    throw new TypeError(
      `spanloom: ${place.caller}(): ${place.path} asks for ${late}, which is not known when a noisy rule ` +
        `is decided, as the root starts. ${instead}, or move the rule to cost.`,
    );
  }
  if (when.path) tests.push(textTest(when.path, (root) => root.path));
  if (when.method) tests.push(textTest(upperCase(when.method), (root) => root.method));
  if (when.not) tests.push(negated(rootTest(when.not, within(place, '.not'))));
  // Reversed, so that the costly attributes are gathered only if all else holds.
  return allOf(tests.reverse());
}

export function spanTest(when: SpanCondition, place: Place): Test<SpanRecord> {
  const tests = sharedTests<SpanRecord>(when, place);
  const { path, method, route, status, error, slowerThanMs, fasterThanMs, not } = when;
  if (path) tests.push(textTest(path, (span) => span.attributes['url.path']));
  if (method) tests.push(textTest(upperCase(method), (span) => span.attributes['http.request.method']));
  if (route) tests.push(textTest(route, (span) => span.attributes['http.route']));
  if (status !== undefined) {
    const wanted = new Set<unknown>([status].flat());
    tests.push(({ attributes }) => {
      const code = attributes['http.response.status_code'];
      return typeof code === 'number' && (wanted.has(code) || wanted.has(`${Math.floor(code / 100)}xx`));
    });
  }
  if (error !== undefined) tests.push((span) => (span.status.code === 'error') === error);
  if (slowerThanMs !== undefined) tests.push((span) => span.endTime - span.startTime > slowerThanMs);
  if (fasterThanMs !== undefined) tests.push((span) => span.endTime - span.startTime < fasterThanMs);
  if (not) tests.push(negated(spanTest(not, within(place, '.not'))));
  return allOf(tests);
}

function sharedTests<Subject extends SamplingRoot | SpanRecord>(when: SpanCondition, place: Place) {
  checkArgument(place.caller, place.path, when, is.options(conditionChecks));
  const tests = Object.entries(when.attributes ?? {}).map(([key, match]): Test<Subject> => {
    const test = attributeTest(key, match, within(place, `.attributes['${key}']`));
    return (subject) => test(subject.attributes);
  });
  const { name, kind } = when;
  if (name) tests.push(textTest(name, (subject) => subject.name));
  if (kind) tests.push((subject) => subject.kind === kind);
  return tests;
}

function attributeTest(key: string, match: AttributeMatch, place: Place): Test<Attributes> {
  checkArgument(place.caller, place.path, match, isAttributeMatch);
  if (typeof match !== 'object') return (all) => all[key] === match;
  if (isRegExp(match)) return textTest(match, (all) => all[key]);
  checkArgument(place.caller, place.path, match, is.options(comparisonChecks));
  const { equals, present, greaterThan, lessThan, between, sameAs, not } = match;
  const has = (all: Attributes) => Object.hasOwn(all, key) && all[key] !== null;
  const tests: Test<Attributes>[] = [];
  if (equals !== undefined) tests.push((all) => all[key] === equals);
  if (present !== undefined) tests.push((all) => has(all) === present);
  if (greaterThan !== undefined) tests.push((all) => numberOf(all[key]) > greaterThan);
  if (lessThan !== undefined) tests.push((all) => numberOf(all[key]) < lessThan);
  if (between) {
    const [low, high] = between;
    tests.push((all) => numberOf(all[key]) >= low && numberOf(all[key]) <= high);
  }
  if (sameAs) tests.push((all) => has(all) && all[key] === all[sameAs]);
  if (not !== undefined) tests.push(negated(attributeTest(key, not, within(place, '.not'))));
  return allOf(tests);
}

function textTest<Subject>(match: TextMatch, read: (subject: Subject) => unknown): Test<Subject> {
  const tests = [match].flat().map((each): Test<string> => {
    // Unlike `test`, `search` ignores the `lastIndex` of a global RegExp.
    if (typeof each !== 'string') return (text) => text.search(each) >= 0;
    const prefix = each.slice(0, -1);
    return each.endsWith('*') ? (text) => text.startsWith(prefix) : (text) => text === each;
  });
  return (subject) => {
    const text = read(subject);
    if (typeof text === 'string') for (const test of tests) if (test(text)) return true;
    return false;
  };
}

function allOf<Subject>(tests: readonly Test<Subject>[]): Test<Subject> {
  return (subject) => {
    for (const test of tests) if (!test(subject)) return false;
    return true;
  };
}

function negated<Subject>(test: Test<Subject>): Test<Subject> {
  return (subject) => !test(subject);
}

const isRegExp = (value: unknown): value is RegExp => is.regExp.accepts(value);
const numberOf = (value: AttributeValue | undefined) => (typeof value === 'number' ? value : Number.NaN);
const upperCase = (match: TextMatch) =>
  [match].flat().map((each) => (typeof each === 'string' ? each.toUpperCase() : each));
