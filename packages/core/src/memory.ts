export { type MemoryEmitter, type MemoryOptions, memory } from './emitters/memory.ts';
