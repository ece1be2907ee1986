import { Readable } from 'node:stream';
import {
  All,
  Catch,
  Controller,
  Get,
  HttpCode,
  Module,
  Param,
  Post,
  Req,
  Res,
  UseFilters,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory, RouterModule } from '@nestjs/core';
import { ExpressAdapter, FileInterceptor } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { httpContract } from '@spanloom/testkit/contract';
import { TracingModule } from '../src/index.ts';

const raw = (message) => message.raw ?? message;
const ONE_ADAPTER = 'the module is imported once, for all routes';

/** Runs the shared contract on one platform. */
export function nestContract(version: string, platform: 'Express' | 'Fastify') {
  const onExpress = platform === 'Express';
  httpContract({
    name: `${version} on ${platform}`,
    wildcardRoute: onExpress ? '/files/*rest' : '/files/*',
    headerOf: (request, name) => request.headers[name],
    skip: {
      'names regular expression and array routes from their declarations': 'Nest paths are strings',
      'names a plain mounted function for its mount path': 'Nest middleware is not a route',
      'keeps the span open for the body of a web Response': 'Nest streams Observables and files',
      'captures on one route a body that arrived earlier': ONE_ADAPTER,
      'records what a parser made of a body that it read first': ONE_ADAPTER,
      'hides the values of one sensitive route, and keeps names and status': ONE_ADAPTER,
    },
    async createApp(scene, options) {
      @Catch()
      class Handled {
        catch(_error, host) {
          host.switchToHttp().getResponse().status(500).send('handled');
        }
      }

      @Controller()
      class Routes {
        @Get(['', 'items/:id', 'deep', onExpress ? 'files/*rest' : 'files/*'])
        get(@Req() req) {
          return scene.act(raw(req));
        }
        @All('users/:id')
        user(@Req() req) {
          return scene.act(raw(req));
        }
        @Get('api/invoices/:id')
        @UseFilters(Handled)
        invoice(@Req() req) {
          return scene.act(raw(req));
        }
        @Get('codes/:code')
        code(@Param('code') code, @Res() res) {
          res.status(Number(code)).header('x-reply', 'yes').send();
        }
        @Post('json')
        @HttpCode(200)
        json(@Req() req) {
          return scene.act(raw(req));
        }
        @Post('upload')
        @UseInterceptors(...(onExpress ? [FileInterceptor('file')] : []))
        upload(@Req() req) {
          return scene.act(raw(req));
        }
        @Get('events')
        events(@Res() res) {
          raw(res).setHeader('content-type', 'text/event-stream');
          Readable.from(scene.stream()).pipe(raw(res));
        }
      }

      @Controller(':teamId/members')
      class Members {
        @Get(':memberId')
        member(@Req() req) {
          return scene.act(raw(req));
        }
      }

      @Module({ controllers: [Members] })
      class Teams {}

      @Module({
        imports: [
          Teams,
          RouterModule.register([{ path: 'teams', module: Teams }]),
          ...(options ? [TracingModule.forRoot(options)] : []),
        ],
        controllers: [Routes],
      })
      class App {}

      const adapter = onExpress ? new ExpressAdapter() : new FastifyAdapter();
      const app = await NestFactory.create(App, adapter, { logger: false, abortOnError: false });
      const instance = adapter.getInstance();
      app.use((req, res, next) => {
        if (req.method === 'OPTIONS') res.writeHead(204).end();
        else if (req.url.split('?')[0] === '/raw') scene.raw(req, res);
        else next();
      });
      if (!onExpress) {
        instance.addHttpMethod('PURGE');
        instance.addContentTypeParser('multipart/form-data', { parseAs: 'buffer' }, (_req, body, done) =>
          done(null, body),
        );
      }
      await app.init();
      if (!onExpress) await instance.ready();
      return (req, res) => app.getHttpServer().emit('request', req, res);
    },
  });
}
