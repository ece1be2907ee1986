import { envText } from '../../config/env.ts';
import { newTraceId } from '../../model/ids.ts';
import type { Attributes } from '../../model/record.ts';
import {
  frozenContext,
  ownContext,
  type SamplingContext,
  type TraceFacts,
} from '../../propagation/sentry-sampling.ts';
import { textOf } from './conventions.ts';
import type { Dsn } from './dsn.ts';
import { SDK } from './envelope.ts';
import type { SentryOptions } from './options.ts';

/** What all of one emitter's payloads say of their sender. */
export interface Project {
  readonly resource: Attributes;
  readonly release: string | undefined;
  readonly environment: string;
  /** The part of a sampling context that is the same for every trace. */
  readonly sampling: SamplingContext;
}

export function projectOf(dsn: Dsn, options: SentryOptions, resource: Attributes): Project {
  const version = textOf(resource['service.version']);
  // Releases are shared by a whole organization, so a bare version would merge services.
  const named = version && `${String(resource['service.name']).replaceAll('/', '-')}@${version}`;
  const release = options.release ?? envText('SENTRY_RELEASE') ?? named;
  const environment =
    options.environment ??
    envText('SENTRY_ENVIRONMENT') ??
    textOf(resource['deployment.environment.name']) ??
    'production';
  const sampling = { public_key: dsn.publicKey, org_id: dsn.orgId, release, environment };
  return { resource, release, environment, sampling };
}

/** `undefined` if the caller froze an empty context. */
export function samplingContext(project: Project, trace: TraceFacts, transaction: string | undefined) {
  const frozen = frozenContext(trace.traceId);
  if (frozen) return frozen.trace_id ? frozen : undefined;
  return { ...ownContext(project.sampling, trace), transaction: transaction?.slice(0, 200) };
}

/** The fields that errors and transactions share, with a new id: a version 4 UUID. */
export function eventFields({ resource, release, environment }: Project) {
  const random = newTraceId();
  return {
    event_id: `${random.slice(0, 12)}4${random.slice(13, 16)}8${random.slice(17)}`,
    platform: 'node',
    sdk: SDK,
    release,
    environment,
    server_name: textOf(resource['host.name']),
    tags: { 'service.name': textOf(resource['service.name'])?.slice(0, 199) },
  };
}

/** The `request` and `user` of an event, from its root's attributes. */
export function requestFields(attributes: Attributes = {}) {
  const path = textOf(attributes['url.path']);
  const host = textOf(attributes['server.address']);
  const id = attributes['user.id'];
  const origin = host ? `${textOf(attributes['url.scheme']) ?? 'http'}://${host}` : '';
  const short = (value: string | undefined) => value?.slice(0, 2048);
  return {
    request: path && {
      method: short(textOf(attributes['http.request.method'])),
      url: short(origin + path),
      query_string: short(textOf(attributes['url.query'])),
    },
    user: typeof id === 'string' || typeof id === 'number' ? { id: short(String(id)) } : undefined,
  };
}
