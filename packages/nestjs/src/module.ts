import { type DynamicModule, type FactoryProvider, Inject, type ModuleMetadata } from '@nestjs/common';
import { ApplicationConfig, ExternalContextCreator, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { getTracer, type InitOptions, init, type Tracer } from '@spanloom/core';
import { checkArgument, type HttpTracingOptions, is, nodeHttpTracing } from '@spanloom/core/adapter';
import { watchExceptions } from './exceptions.ts';
import { nameHandlers, traceRequests } from './http.ts';
import { traceGateways, traceMicroservices, traceResolvers } from './messages.ts';

const CLOSE_FLUSH_MS = 2000;
const OPTIONS = Symbol('spanloom.options');

/** The injection token of the module's tracer. */
export const TRACER: unique symbol = Symbol.for('spanloom.nestjs.tracer');

/** Injects the module's `Tracer`. */
export function InjectTracer(): PropertyDecorator & ParameterDecorator {
  return Inject(TRACER);
}

/** The options of {@link TracingModule}. Hooks receive the platform's own request and response. */
export interface TracingModuleOptions<Request = unknown, Response = unknown>
  extends HttpTracingOptions<Request, Response> {
  /** Configures the default tracer, as `init()` does. It can't be combined with `tracer`. */
  init?: InitOptions | undefined;
}

/** How `forRootAsync()` gets its options from other providers. */
export interface TracingModuleAsyncOptions<Request = unknown, Response = unknown> {
  /** The modules that export the providers in `inject`. */
  imports?: ModuleMetadata['imports'];
  /** The providers to pass to `useFactory`. */
  inject?: FactoryProvider['inject'];
  /** Makes the options that `forRoot` would take. */
  useFactory(
    ...providers: never[]
  ): TracingModuleOptions<Request, Response> | Promise<TracingModuleOptions<Request, Response>>;
}

/**
 * Traces an app's requests, messages and resolvers, and flushes when it closes.
 *
 * @example
 * imports: [TracingModule.forRoot()]
 */
// biome-ignore lint/complexity/noStaticOnlyClass: a Nest module is a class.
export class TracingModule {
  /** Import it once, in the root module. */
  static forRoot<Request, Response>(options: TracingModuleOptions<Request, Response> = {}): DynamicModule {
    return TracingModule.forRootAsync({ useFactory: () => options });
  }

  /** As `forRoot()`, with options that come from other providers, such as `ConfigService`. */
  static forRootAsync<Request, Response>(
    options: TracingModuleAsyncOptions<Request, Response>,
  ): DynamicModule {
    checkArgument('TracingModule.forRootAsync', 'options.useFactory', options?.useFactory, is.function);
    const { imports = [], inject = [], useFactory } = options;
    return {
      module: TracingModule,
      global: true,
      imports,
      providers: [
        { provide: OPTIONS, inject, useFactory },
        { provide: TRACER, inject: [OPTIONS], useFactory: tracerFrom },
        {
          provide: Symbol('spanloom.tracing'),
          inject: [
            TRACER,
            OPTIONS,
            HttpAdapterHost,
            ApplicationConfig,
            ModulesContainer,
            ExternalContextCreator,
          ],
          useFactory: instrument,
        },
      ],
      exports: [TRACER],
    };
  }
}

function tracerFrom(options: TracingModuleOptions): Tracer {
  checkArgument('TracingModule', 'options', options, is.object);
  if (options.init === undefined) return options.tracer ?? getTracer();
  if (options.tracer) {
    throw new TypeError(
      'spanloom: TracingModule(): options.init sets up the default tracer; omit options.tracer.',
    );
  }
  return init(options.init);
}

/** Runs as providers are made: lifecycle hooks come after middleware, routes and listeners are in place. */
function instrument(
  tracer: Tracer,
  { init: _, ...options }: TracingModuleOptions,
  host: HttpAdapterHost,
  config: ApplicationConfig,
  modules: ModulesContainer,
  externalContexts: ExternalContextCreator,
) {
  const tracing = nodeHttpTracing('TracingModule', options);
  // A testing module gets its adapter later, and a microservice never does.
  if (host.httpAdapter) traceRequests(host.httpAdapter, tracing);
  else host.init$.subscribe(() => host.httpAdapter && traceRequests(host.httpAdapter, tracing));
  nameHandlers(config);
  watchExceptions(config, modules);
  traceMicroservices(modules, tracer, (options.trustIncoming ?? true) === true);
  traceGateways(config, tracer);
  traceResolvers(externalContexts, tracer);
  return { onApplicationShutdown: () => tracer.flush({ timeoutMs: CLOSE_FLUSH_MS }) };
}
