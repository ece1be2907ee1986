import { builtin } from '../../runtime/platform.ts';
import { codedError } from '../delivery/backend.ts';

function load<Name extends Parameters<typeof builtin>[0]>(name: Name) {
  const module = builtin(name);
  if (!module) throw codedError('this runtime has no file system');
  return module;
}

export const fs = () => load('fs');
export const net = () => load('net');
export const os = () => load('os');
export const path = () => load('path');
export const crypto = () => load('crypto');
export const zlib = () => load('zlib');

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
