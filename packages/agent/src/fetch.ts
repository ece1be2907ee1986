export { type TracedFetchOptions, tracedFetch } from './sources/fetch/traced-fetch.ts';
