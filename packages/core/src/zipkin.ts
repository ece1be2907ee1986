export { type ZipkinOptions, zipkin } from './emitters/zipkin/zipkin.ts';
