import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { getTraceStateMember, parseTraceState, withTraceStateMember } from './tracestate.ts';

const members = (count: number, value = '1') =>
  Array.from({ length: count }, (_, index) => `k${index}=${value}`).join(',');

describe('parsing', () => {
  test.each([
    ['', ''],
    [' a=1 \t,, \tb=2,', 'a=1,b=2'],
    ['a= 1', 'a= 1'],
    ['foo@=1,a@@b=2,0_-*/=3', 'foo@=1,a@@b=2,0_-*/=3'],
    ['a=1,ab=2,a=3', 'a=1,ab=2'],
    [`${'k'.repeat(256)}=${'v'.repeat(256)}`, `${'k'.repeat(256)}=${'v'.repeat(256)}`],
    [members(32), members(32)],
  ])('keeps list %#', (header, state) => {
    expect(parseTraceState(header)).toBe(state);
  });

  test.each([
    'a',
    'a=',
    '=1',
    'A=1',
    '@a=1',
    'a.b=1',
    'a =1',
    'a=1=2',
    'a=é',
    'a=1\r\nb',
    `${'k'.repeat(257)}=1`,
    `a=${'v'.repeat(257)}`,
    members(32),
  ])('discards the whole list for bad member %#', (member) => {
    expect(parseTraceState(`ok=1,${member}`)).toBeUndefined();
  });

  test('over the size limit, drops long members first and then from the right', () => {
    const value = 'v'.repeat(96);
    expect(parseTraceState(`long=${'v'.repeat(200)},${members(12, value)}`)).toBe(members(10, value));
  });

  test('gives nothing, or printable text within the limit that parses to itself', async () => {
    const member = fc.oneof(
      { weight: 30, arbitrary: fc.stringMatching(/^ ?[a-c]{1,2}=[ -+]{0,200}x ?$/, { size: 'large' }) },
      { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
    );
    await fc.assert(
      fc.property(fc.array(member, { maxLength: 40 }), (list) => {
        const state = parseTraceState(list.join(',')) ?? '';
        expect(state).toMatch(/^[ -~]{0,1024}$/);
        expect(parseTraceState(state)).toBe(state);
      }),
    );
  });
});

describe('changing a member', () => {
  test.each([
    [undefined, 'th:8', 'ot=th:8'],
    ['a=1,ot=th:0,b=2', 'th:8', 'ot=th:8,a=1,b=2'],
    ['a=1,ot=th:8', 'th:8', 'a=1,ot=th:8'],
    ['other=1,ot=th:8', undefined, 'other=1'],
    ['ot=th:8', undefined, undefined],
    ['a=1', 'x,y=z', 'a=1'],
    [members(32), 'th:8', `ot=th:8,${members(31)}`],
  ])('case %#', (state, value, changed) => {
    expect(withTraceStateMember(state, 'ot', value)).toBe(changed);
  });

  test('reads by the whole key', () => {
    expect(getTraceStateMember('other=1,ot=th:8', 'ot')).toBe('th:8');
    expect(getTraceStateMember('other=1', 'ot')).toBeUndefined();
  });
});
