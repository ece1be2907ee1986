// Nest gives an exception to one filter only, and interceptors never see a guard's. So tracing adds filters
// that Nest asks first, and that note the exception while answering that it is not theirs.
import { Catch, type ExceptionFilter, type HttpException } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { currentSpan } from '@spanloom/core';
import { failOnce } from './follow.ts';
import { currentExchange } from './http.ts';

const FILTERS = '__exceptionFilters__';

/** What a handler's filter has just seen, and the global one is about to. */
let lastSeen: unknown;

function bystander(see: (exception: unknown) => void): ExceptionFilter {
  const nothing = Object.defineProperty(class {}, Symbol.hasInstance, {
    value(exception: unknown) {
      see(exception);
      return false;
    },
  });
  class TracingFilter {
    catch(): void {}
  }
  Catch(nothing)(TracingFilter);
  return new TracingFilter();
}

const routeFilter = bystander((exception) => {
  lastSeen = exception;
  currentExchange()?.recordError(exception);
});

const messageFilter = bystander((exception) => {
  lastSeen = exception;
  failOnce(currentSpan(), exception);
});

/** For middleware and body parsers. The exception by which Nest answers an unknown path is not the app's. */
const globalFilter = bystander((exception) => {
  const isNew = exception !== lastSeen;
  lastSeen = undefined;
  if (isNew && (exception as Partial<HttpException> | undefined)?.name !== 'NotFoundException') {
    currentExchange()?.recordError(exception);
  }
});

/** Has a handler's exceptions recorded. Nest asks a method's last filter before any other. */
export function watchHandler(handler: object, filter = messageFilter): void {
  const filters: unknown[] = Reflect.getMetadata(FILTERS, handler) ?? [];
  if (!filters.includes(filter)) Reflect.defineMetadata(FILTERS, [...filters, filter], handler);
}

/** Has the app's exceptions recorded, whichever filter handles them. */
export function watchExceptions(config: ApplicationConfig, modules: ModulesContainer): void {
  const filters = config.getGlobalFilters.bind(config);
  config.getGlobalFilters = () => [...filters(), globalFilter];
  for (const { controllers, providers } of modules.values()) {
    for (const { metatype } of [...controllers.values(), ...providers.values()]) {
      for (const method of methodsOf(metatype?.prototype)) {
        const has = (key: string) => Reflect.hasMetadata(key, method);
        if (has('microservices:pattern') || has('websockets:message_mapping')) watchHandler(method);
        else if (has('path')) watchHandler(method, routeFilter);
      }
    }
  }
}

function* methodsOf(prototype: object | null | undefined): Iterable<object> {
  for (let owner = prototype; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (name !== 'constructor' && typeof value === 'function') yield value;
    }
  }
}
