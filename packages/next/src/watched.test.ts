import { withSpan } from '@spanloom/core';
import { ALL_AND_NONE, watched } from '@spanloom/testkit/watched';
import { expect, test } from 'vitest';
import { onRequestError } from './index.ts';
import { requestTracing } from './requests.ts';

test.each(ALL_AND_NONE)('an error is a span only after its response, at a sampling ratio of %d', (ratio) => {
  const { tracer, ended } = watched(ratio);
  const request = requestTracing(tracer, {}).begin({}, 'GET', '/posts');
  withSpan(request.exchange.span, () => {
    onRequestError(new Error('in time'), {}, { routeType: 'render' });
    request.end?.(500);
    onRequestError(new Error('late'), {}, { routeType: 'action' });
  });
  expect(ended).toEqual(['internal action error failed']);
});
