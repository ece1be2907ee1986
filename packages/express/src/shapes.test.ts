import { setFlagsFromString } from 'node:v8';
import { expect, test } from 'vitest';
import { shareShape } from './shapes.ts';

setFlagsFromString('--allow-natives-syntax');
const isDictionary = new Function('object', 'return !%HasFastProperties(object)');

test('an object becomes a dictionary on Node 20 alone, and keeps its properties', () => {
  const request = Object.setPrototypeOf({ url: '/', method: 'GET' }, { app: 'shop' });
  const before = Object.entries(Object.getOwnPropertyDescriptors(request));
  expect(isDictionary(request)).toBe(false);
  shareShape(request);
  expect(isDictionary(request)).toBe(process.version.startsWith('v20.'));
  expect(Reflect.ownKeys(request)).toEqual(['url', 'method']);
  expect(Object.entries(Object.getOwnPropertyDescriptors(request))).toEqual(before);
});
