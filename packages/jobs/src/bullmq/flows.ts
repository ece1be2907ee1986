import { checkArgument, is } from '@spanloom/core/adapter';
import type { FlowJob, FlowProducer } from 'bullmq';

/** A copy in which every job has options. What is no flow is left for BullMQ to refuse. */
function withOptions(flow: FlowJob): FlowJob {
  if (!is.object.accepts(flow)) return flow;
  const copy = { ...flow, opts: flow.opts ?? {} };
  if (Array.isArray(flow.children)) copy.children = flow.children.map(withOptions);
  return copy;
}

/**
 * Keeps every job of a flow in its trace, and returns `producer`. BullMQ stores the context only with those
 * jobs of a flow that have `opts`, so this gives empty ones to the rest.
 */
export function traceFlows<Producer extends Pick<FlowProducer, 'add' | 'addBulk'>>(
  producer: Producer,
): Producer {
  checkArgument('traceFlows', 'producer', producer, is.withMethods('a FlowProducer', 'add', 'addBulk'));
  const { add, addBulk } = producer;
  producer.add = (flow, ...rest) => add.call(producer, withOptions(flow), ...rest);
  producer.addBulk = (flows, ...rest) =>
    addBulk.call(producer, Array.isArray(flows) ? flows.map(withOptions) : flows, ...rest);
  return producer;
}
