import { builtin } from '../../runtime/platform.ts';
import { shared } from '../../runtime/shared.ts';
import { guarded } from './guarded.ts';
import { nodeHttpSubscribers } from './node-http.ts';
import { undiciSubscribers } from './undici.ts';

/** Traces the `fetch` and `node:http` calls made inside a trace. Only the first call in a process acts. */
export function instrumentOutgoing(): void {
  const channels = builtin('diagnostics_channel');
  if (!channels) return;
  // Holding the channels also keeps them from being collected, with their subscribers.
  shared('outgoingChannels', () =>
    Object.entries({ ...undiciSubscribers, ...nodeHttpSubscribers }).map(([name, subscriber]) => {
      channels.subscribe(name, guarded(subscriber as (message: unknown) => void));
      return channels.channel(name);
    }),
  );
}
