import { hostProcess } from '../../runtime/platform.ts';
import { codedError } from '../delivery/backend.ts';

function load<Module>(name: string): Module {
  const module = hostProcess?.getBuiltinModule?.(`node:${name}`);
  if (!module) throw codedError('this runtime has no file system');
  return module as Module;
}

export const fs = () => load<typeof import('node:fs')>('fs');
export const net = () => load<typeof import('node:net')>('net');
export const os = () => load<typeof import('node:os')>('os');
export const path = () => load<typeof import('node:path')>('path');
export const crypto = () => load<typeof import('node:crypto')>('crypto');
export const zlib = () => load<typeof import('node:zlib')>('zlib');

/** SHA-256, cut to `length` bytes. */
export function digest(data: string | Uint8Array, length: number): Buffer {
  return crypto().createHash('sha256').update(data).digest().subarray(0, length);
}

/** For tidying up, where a failure loses nothing. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
