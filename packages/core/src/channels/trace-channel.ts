import { checkArgument, checkOptions, is } from '../config/check.ts';
import { builtin } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import { Bridge } from './bridge.ts';
import { type ChannelOptions, channelChecks } from './options.ts';

/**
 * Makes a span of each call on a `diagnostics_channel` tracing channel, and returns a function that undoes
 * it. A call gets one span however often its channel is named: the latest options still in force apply.
 *
 * @example traceChannel('graphql:execute', { requireParent: true })
 */
export function traceChannel<Message extends object = Record<string, unknown>>(
  name: string,
  options: ChannelOptions<Message> = {},
): () => void {
  const isName = is.rule(
    `the name given to tracingChannel(), such as 'mysql2:query', with no "tracing:" before it and no event after it`,
    (value) => is.text.accepts(value) && !/^tracing:.*:(?:start|end|asyncStart|asyncEnd|error)$/.test(name),
  );
  checkArgument('traceChannel', 'name', name, isName);
  checkOptions('traceChannel', options, channelChecks);
  const diagnostics = builtin('diagnostics_channel');
  if (!diagnostics) return () => {};
  // Holding the bridges also keeps their channels from being collected.
  const bridges = shared('channel bridges', () => new Map<string, Bridge>());
  const bridge = bridges.get(name) ?? new Bridge(name, diagnostics.channel);
  bridges.set(name, bridge);
  return bridge.add(options as ChannelOptions);
}
