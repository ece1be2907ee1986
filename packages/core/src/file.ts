export { type FileOptions, file } from './emitters/file/file.ts';
export { type StreamOptions, stream } from './emitters/file/stream.ts';
