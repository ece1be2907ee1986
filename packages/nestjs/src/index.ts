export {
  InjectTracer,
  TRACER,
  TracingModule,
  type TracingModuleAsyncOptions,
  type TracingModuleOptions,
} from './module.ts';
export { Traced, type TracedOptions } from './traced.ts';
