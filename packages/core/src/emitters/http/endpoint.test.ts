import { expect, test } from 'vitest';
import { parseEndpoint } from './endpoint.ts';

// biome-ignore lint/suspicious/noTemplateCurlyInString: a variable that no shell expanded
test.each(['4318', '4318/v1/traces', '"collector:4318', '${URL}', 'http://$HOST:4318'])(
  '%s is a slip, not a host',
  (text) => {
    expect([parseEndpoint(text), parseEndpoint(text, 'https')]).toEqual([undefined, undefined]);
  },
);

test.each(['10.0.0.1:4318', 'otel_collector:4318', '[::1]:4318', "me:pa$s'@collector:4318"])(
  '%s is a host',
  (text) => {
    expect(parseEndpoint(text)?.href).toBe(`http://${text}/`);
  },
);
