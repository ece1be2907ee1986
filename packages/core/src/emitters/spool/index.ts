import { envInteger } from '../../config/env.ts';
import type { Store, StoreContext } from '../delivery/store.ts';
import { Spool } from './spool.ts';

const DEFAULT_MAX_BYTES = 256 * 1024 * 1024;

/** The store behind the `spool` option. It touches the disk only when it is used. */
export function openSpool(folder: string, context: StoreContext, maxBytes?: number): Store {
  return new Spool(
    folder,
    context,
    maxBytes ?? envInteger('SPANLOOM_SPOOL_MAX_BYTES', 1) ?? DEFAULT_MAX_BYTES,
  );
}
