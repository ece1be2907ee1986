import { expect, test } from 'vitest';
import { useNest11 } from '../test/nest11.ts';

useNest11();
const { nestContract } = await import('../test/contract.ts');
const { messageTests } = await import('../test/messages.ts');
const { requestTests } = await import('../test/requests.ts');

test('the previous major is the one under test', async () => {
  const { ApplicationConfig } = await import('@nestjs/core');
  expect(ApplicationConfig.prototype).not.toHaveProperty('registerPreRequestHook');
});

nestContract('Nest 11', 'Express');
nestContract('Nest 11', 'Fastify');
requestTests('Express');
requestTests('Fastify');
messageTests();
