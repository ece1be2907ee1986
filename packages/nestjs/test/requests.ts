import {
  Catch,
  Controller,
  Get,
  Module,
  Param,
  ParseIntPipe,
  Post,
  Scope,
  SetMetadata,
  Sse,
  UseFilters,
} from '@nestjs/common';
import { APP_FILTER, APP_GUARD, Reflector, RouterModule } from '@nestjs/core';
import { currentSpan, span } from '@spanloom/core';
import { gate } from '@spanloom/testkit/contract';
import { concat, from, ignoreElements, of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { InjectTracer, Traced } from '../src/index.ts';
import { errorsOf, start } from './app.ts';

class Missing extends Error {}
class Locked extends Error {}

function answering(status: number, ...types) {
  @Catch(...types)
  class Filter {
    catch(error, host) {
      host.switchToHttp().getResponse().status(status).send(`filtered ${error.message}`);
    }
  }
  return Filter;
}

/** What Nest adds to the HTTP contract. */
export function requestTests(platform: string) {
  describe(`requests on ${platform}`, () => {
    test('the template has the prefix, version and module path, and nothing warns', async () => {
      @Controller({ path: 'orders', version: '2' })
      class Orders {
        constructor(@InjectTracer() readonly tracer) {}
        @Get(':id')
        find() {
          return this.tracer.span('load', () => 'ok');
        }
      }
      @Module({ controllers: [Orders] })
      class Shop {
        configure(consumer) {
          consumer.apply((_req, _res, next) => span('middleware', () => 0) || next()).forRoutes(Orders);
        }
      }
      const { send, spans, warnings } = await start(
        { imports: [Shop, RouterModule.register([{ path: 'shop', module: Shop }])] },
        { platform, setUp: (app) => app.setGlobalPrefix('api').enableVersioning() },
      );
      await send('/api/v2/shop/orders/7');
      const [middleware, load, request] = await spans(3);
      expect(request).toMatchObject({
        name: 'GET /api/v2/shop/orders/:id',
        attributes: { 'nestjs.controller': 'Orders', 'nestjs.handler': 'find' },
      });
      expect([middleware.parentSpanId, load.parentSpanId]).toEqual([request.spanId, request.spanId]);
      expect((await send('/api/unknown')).status).toBe(404);
      expect((await spans(4))[3]).toMatchObject({ name: 'GET', events: [] });
      expect(warnings).toEqual([]);
    });

    test('a guard reads metadata in either decorator order, and its refusal is named', async () => {
      @Controller()
      class Admin {
        @Get('above')
        @Traced()
        @SetMetadata('role', 'admin')
        above() {}
        @SetMetadata('role', 'admin')
        @Traced()
        @Get('below')
        below() {}
      }
      const canActivate = (context) => {
        currentSpan().setAttribute('guarded', true);
        return !new Reflector().get('role', context.getHandler());
      };
      const providers = [{ provide: APP_GUARD, useValue: { canActivate } }];
      const { send, spans } = await start({ controllers: [Admin], providers }, { platform });
      for (const [index, name] of ['above', 'below'].entries()) {
        expect((await send(`/${name}`)).status).toBe(403);
        const request = (await spans(index + 1))[index];
        expect(request).toMatchObject({
          name: `GET /${name}`,
          status: { code: 'unset' },
          attributes: { 'nestjs.handler': name, 'http.response.status_code': 403, guarded: true },
        });
        expect(errorsOf(request)).toEqual(['Forbidden resource']);
      }
    });

    test.each([Scope.DEFAULT, Scope.REQUEST])('filters answer as before, in scope %s', async (scope) => {
      function metadata() {
        @Controller({ scope })
        class Things {
          @Get('missing')
          missing() {
            throw new Missing('missing');
          }
          @Get('locked')
          async locked() {
            throw new Locked('locked');
          }
          @Get('local')
          @UseFilters(answering(502))
          local() {
            throw new Missing('local');
          }
          @Post('piped/:id')
          piped(@Param('id', ParseIntPipe) _id) {}
        }
        @Module({ providers: [{ provide: APP_FILTER, useClass: answering(410, Missing) }] })
        class First {}
        @Module({ providers: [{ provide: APP_FILTER, useClass: answering(423, Locked) }] })
        class Second {}
        return { imports: [First, Second], controllers: [Things] };
      }
      const bare = await start(metadata(), { platform, traced: false });
      const traced = await start(metadata(), { platform });
      const post = { method: 'POST' };
      const cases = [
        ['/missing', 410, 'missing'],
        ['/locked', 423, 'locked'],
        ['/local', 502, 'local'],
        ['/piped/x', 400, 'numeric', post],
        ['/piped/1', 400, 'JSON', { ...post, body: '{', headers: { 'content-type': 'application/json' } }],
      ] as const;
      for (const [index, [path, status, message, init]] of cases.entries()) {
        expect(await traced.send(path, init)).toEqual({ ...(await bare.send(path, init)), status });
        expect(errorsOf((await traced.spans(index + 1))[index])).toEqual([expect.stringContaining(message)]);
      }
    });

    test('a preflight that Nest answers is traced', async () => {
      const { send, spans } = await start({}, { platform, setUp: (app) => app.enableCors() });
      await send('/any', {
        method: 'OPTIONS',
        headers: { origin: 'a', 'access-control-request-method': 'GET' },
      });
      expect(await spans(1)).toMatchObject([
        { name: 'OPTIONS', attributes: { 'http.response.status_code': 204 } },
      ]);
    });

    test('server-sent events keep their spans open until they complete', async () => {
      const rest = gate();
      @Controller()
      class Feed {
        @Sse('feed')
        @Traced()
        feed() {
          return concat(of({ data: 'first' }), from(rest.opened).pipe(ignoreElements()));
        }
      }
      const { url, tracer, spans } = await start({ controllers: [Feed] }, { platform });
      const reader = (await fetch(`${url}/feed`)).body.pipeThrough(new TextDecoderStream()).getReader();
      while (!(await reader.read()).value.includes('first'));
      expect(tracer.stats().spansOpen).toBe(2);
      rest.open();
      const [feed, request] = await spans(2);
      expect([feed.name, feed.parentSpanId, request.name]).toEqual([
        'Feed.feed',
        request.spanId,
        'GET /feed',
      ]);
    });
  });
}
