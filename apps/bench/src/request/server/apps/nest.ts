import { HOST, portOf, requireLate, user } from '../serve.ts';
import type { App } from '../spec.ts';

export default (async ({ tracer }) => {
  const { Controller, Get, Module, Param }: typeof import('@nestjs/common') = requireLate('@nestjs/common');
  const { NestFactory }: typeof import('@nestjs/core') = requireLate('@nestjs/core');

  // The decorators are called by hand, as the repository allows only syntax that can be erased.
  class Users {
    find(id: string) {
      return user(id);
    }
  }
  Param('id')(Users.prototype, 'find', 0);
  Get(':id')(Users.prototype, 'find', { value: Users.prototype.find });
  Controller('api/users')(Users);

  class Root {}
  const imports = tracer === 'spanloom' ? [(await import('@spanloom/nestjs')).TracingModule.forRoot()] : [];
  Module({ imports: imports as never[], controllers: [Users] })(Root);

  const app = await NestFactory.create(Root, { logger: ['error', 'warn'] });
  return portOf(await app.listen(0, HOST));
}) satisfies App;
