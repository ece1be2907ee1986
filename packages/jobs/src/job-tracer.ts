import {
  type AttributesInput,
  currentSpan,
  type Span,
  type SpanOptions,
  span,
  startSpan,
} from '@spanloom/core';
import { checkOptions, is, isTracer } from '@spanloom/core/adapter';
import { bridge, discardSpan } from '@spanloom/core/bridge';
import { blockerAttributes, chainAttributes, type Facts, factsOf, jobAttributes, textOf } from './facts.ts';
import { call } from './settle.ts';
import { contextIn, linksTo, traceparentOf } from './traceparent.ts';
import { step } from './transaction.ts';
import type { Attempt, Completion, CreatedChain, CreatedJob, JobTracer, JobTracerOptions } from './types.ts';
import { claimAfter, claimNow } from './write.ts';

/** A stored context as a span's parent. Without one, the span starts a trace. */
function parentIn(stored: unknown): SpanOptions['parent'] {
  const spanContext = contextIn(stored);
  return spanContext ? { spanContext } : null;
}

/** A span that joins a stored trace during a request must still hide the secrets learned from that request. */
function shareRequest(started: Span): void {
  const current = currentSpan();
  if (bridge.isTracedSpan(started) && bridge.isTracedSpan(current)) {
    started.trace.request ??= current.trace.request;
  }
}

/**
 * Makes a tracer for a queue of any kind. It stores nothing: it gives strings to keep with each job.
 *
 * @example
 * const jobs = jobTracer();
 * await jobs.createChain({ type: 'email' }, ({ traceContext }) => insert({ type: 'email', traceContext }));
 * await jobs.attempt(await take(), sendEmail);
 */
export function jobTracer(options?: JobTracerOptions): JobTracer {
  checkOptions('jobTracer', options, { tracer: isTracer, system: is.text });
  const tracer = options?.tracer ?? { span, startSpan };
  const common = { 'messaging.system': options?.system };

  function start(name: string, how: SpanOptions, extra?: AttributesInput): Span {
    const started = tracer.startSpan(name, { ...how, attributes: { ...common, ...how.attributes } });
    shareRequest(started);
    return extra ? started.setAttributes(extra) : started;
  }

  function startJob(job: Facts, how: SpanOptions) {
    const attributes = jobAttributes(job);
    const parent = start(`create job.${job.type}`, { ...how, kind: 'producer', attributes }, job.attributes);
    const waits = job.blockers.map(factsOf).map((blocker) =>
      start(`await chain.${blocker.chainType}`, {
        kind: 'producer',
        parent,
        links: linksTo(blocker.chainTraceContext),
        attributes: { ...attributes, ...blockerAttributes(blocker) },
      }),
    );
    const contexts = { traceContext: traceparentOf(parent), blockerTraceContexts: waits.map(traceparentOf) };
    return { jobSpan: parent, waits, contexts };
  }

  function completionOf(job: Facts, parent: Span): Completion {
    const completeChain = () =>
      claimNow(
        start(`complete chain.${job.chainType}`, {
          kind: 'consumer',
          parent,
          links: linksTo(job.chainTraceContext),
          attributes: chainAttributes(job),
        }),
      );
    return { completeChain };
  }

  return {
    createChain(input, write) {
      const first = factsOf(input);
      const job = { ...first, chainType: first.type, chainId: first.id };
      const attributes = { ...chainAttributes(job), 'job.chain.deduplicated': false };
      const top = start(`create chain.${job.type}`, { kind: 'producer', attributes });
      const { jobSpan, waits, contexts } = startJob(job, { parent: top });
      const beneath = [...waits, jobSpan];
      const created: CreatedChain = {
        ...contexts,
        chainTraceContext: traceparentOf(top),
        setId(id) {
          for (const each of beneath)
            each.setAttributes({ 'job.id': textOf(id), 'job.chain.id': textOf(id) });
          top.setAttribute('job.chain.id', textOf(id));
        },
        deduplicated(existing) {
          const { chainId, chainTraceContext } = factsOf(existing);
          for (const each of beneath.splice(0)) discardSpan(each);
          top.setAttributes({ 'job.chain.deduplicated': true, 'job.chain.id': chainId });
          for (const link of linksTo(chainTraceContext)) top.addLink(link);
        },
      };
      return claimAfter({ top, beneath }, write, created);
    },

    continueWith(from, input, write) {
      const { chainType, chainId, chainTraceContext, traceContext } = factsOf(from);
      const chain = parentIn(chainTraceContext);
      const { jobSpan, waits, contexts } = startJob(
        { ...factsOf(input), chainType, chainId },
        { parent: chain ?? parentIn(traceContext), links: linksTo(traceContext) },
      );
      const created: CreatedJob = {
        ...contexts,
        chainTraceContext: chain ? String(chainTraceContext) : undefined,
        setId(id) {
          for (const each of [...waits, jobSpan]) each.setAttribute('job.id', textOf(id));
        },
      };
      return claimAfter({ top: jobSpan, beneath: waits }, write, created);
    },

    attempt(input, work) {
      const job = factsOf(input);
      const attributes = { ...common, ...jobAttributes(job), 'job.attempt': job.attempt };
      const how = { kind: 'consumer', parent: parentIn(job.traceContext), attributes } as const;
      return tracer.span(`start job-attempt.${job.type}`, how, (parent) => {
        if (job.attributes) parent.setAttributes(job.attributes);
        const phase =
          (name: string): Attempt['prepare'] =>
          (run) =>
            tracer.span(name, { parent }, () => step(run, undefined));
        const phases = { prepare: phase('prepare'), complete: phase('complete') };
        return call(work, { span: parent, ...phases, ...completionOf(job, parent) });
      });
    },

    completeJob(input, write) {
      const job = factsOf(input);
      const top = start(
        `complete job.${job.type}`,
        { kind: 'consumer', parent: parentIn(job.traceContext), attributes: jobAttributes(job) },
        job.attributes,
      );
      return claimAfter({ top, beneath: [] }, write, completionOf(job, top));
    },

    resolveBlocker(input) {
      const blocker = factsOf(input);
      claimNow(
        start(`resolve chain.${blocker.chainType}`, {
          kind: 'consumer',
          parent: parentIn(blocker.traceContext),
          attributes: blockerAttributes(blocker),
        }),
      );
    },
  };
}
