import type { Attributes } from '@spanloom/core';
import { expect, test } from 'vitest';
import { httpStatusOf, routeOf, serviceOf, usageOf } from './conventions.ts';

test.each<Attributes>([
  { 'http.route': '/a/:id', 'http.request.method': 'GET', 'http.response.status_code': 404 },
  { 'http.route': '/a/:id', 'http.method': 'GET', 'http.status_code': '404' },
  { 'http.route': 'GET /a/:id', 'http.method': 'GET', 'http.status_code': 404 },
])('reads the route and status of %j', (attributes) => {
  expect([routeOf({ attributes }), httpStatusOf({ attributes })]).toEqual(['GET /a/:id', 404]);
});

test('a resource without a name is an unknown service', () => {
  expect(serviceOf({ resource: { 'service.name': '' } })).toBe('unknown_service');
});

test.each<[Attributes, number]>([
  [{ 'openinference.span.kind': 'LLM', 'llm.token_count.prompt': 9 }, 9],
  [{ 'gen_ai.operation.name': 'chat' }, 9],
  [{ 'gen_ai.request.model': 'small' }, 9],
  [{ 'gen_ai.request.model': 'small', 'gen_ai.usage.input_tokens': -1 }, 0],
  [{ 'gen_ai.request.model': 'small', 'gen_ai.operation.name': 'invoke_agent' }, 0],
  [{ 'llm.model_name': 'small', 'openinference.span.kind': 'CHAIN' }, 0],
])('counts the tokens of model calls only: %j', (attributes, inputTokens) => {
  const usage = usageOf({ attributes: { 'gen_ai.usage.input_tokens': 9, ...attributes } });
  expect(usage).toEqual({ inputTokens, outputTokens: 0 });
});
