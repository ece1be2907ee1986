import { type SpanOptions, span, startSpan } from '@spanloom/core';
import { type Checks, checkOptions, is } from '@spanloom/core/adapter';
import { isObservable, type Observable } from 'rxjs';
import { follow, type Plan } from './follow.ts';

/** The options of {@link Traced}. */
export interface TracedOptions extends Pick<SpanOptions, 'kind' | 'attributes' | 'sensitive'> {
  /** The span's name; on a class, the part before the dot. Default: `Class.method`. */
  name?: string | undefined;
}

const checks: Checks<TracedOptions> = {
  name: is.text,
  kind: is.oneOf(['internal', 'server', 'client', 'producer', 'consumer']),
  attributes: is.object,
  sensitive: is.boolean,
};

const tracer = { span, startSpan };
const tracedMethods = new WeakSet<object>();

/** Runs a method, or each method that a class declares, in a span. A string is the span's name. */
export function Traced(nameOrOptions?: string | TracedOptions): ClassDecorator & MethodDecorator {
  const given = typeof nameOrOptions === 'string' ? { name: nameOrOptions } : nameOrOptions;
  checkOptions('Traced', given, checks);
  const { name, ...options } = given ?? {};

  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor): undefined => {
    const owner = (typeof target === 'function' ? target : target.constructor) as new () => object;
    if (key === undefined) {
      for (const [method, own] of Object.entries(Object.getOwnPropertyDescriptors(owner.prototype))) {
        if (method === 'constructor' || typeof own.value !== 'function' || tracedMethods.has(own.value))
          continue;
        const value = wrap(own.value, `${name ?? owner.name}.${method}`, options);
        Object.defineProperty(owner.prototype, method, { value });
      }
    } else if (typeof descriptor?.value === 'function') {
      descriptor.value = wrap(descriptor.value, name ?? `${owner.name}.${String(key)}`, options);
    } else {
      throw new TypeError(
        'spanloom: Traced(): it goes on a method or a class, with experimentalDecorators on.',
      );
    }
  };
}

/** A Subject or a connectable has more to it than subscribing, so the caller must get the very same one. */
function isStream(result: unknown): result is Observable<unknown> {
  return isObservable(result) && !('next' in result) && !('connect' in result);
}

function wrap(method: () => unknown, name: string, options: SpanOptions): () => unknown {
  const plan: Plan = { tracer, name, options, isStream };
  // A proxy keeps the method's name, length and properties. Metadata goes by identity, so it is copied.
  const traced = new Proxy(method, {
    apply: (target, self, args) => follow(plan, () => Reflect.apply(target, self, args)),
  });
  for (const key of Reflect.getOwnMetadataKeys(method)) {
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, method), traced);
  }
  tracedMethods.add(traced);
  return traced;
}
