import { nestContract } from '../test/contract.ts';

nestContract('Nest 12', 'Express');
nestContract('Nest 12', 'Fastify');
