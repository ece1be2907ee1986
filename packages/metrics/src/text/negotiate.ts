import type { TextFormat } from './render.ts';

export const CONTENT_TYPES: Readonly<Record<TextFormat, string>> = {
  openmetrics: 'application/openmetrics-text; version=1.0.0; charset=utf-8; escaping=underscores',
  prometheus: 'text/plain; version=0.0.4; charset=utf-8',
};

/** The acceptable entries of an `Accept` or `Accept-Encoding` header, the most wanted first. */
function wanted(header: string | undefined) {
  return (header ?? '')
    .toLowerCase()
    .split(',')
    .map((entry) => {
      const [name, ...parameters] = entry.split(';').map((part) => part.replace(/[\s"]/g, ''));
      const parameter = (key: string) => parameters.find((each) => each.startsWith(key))?.slice(key.length);
      return { name, version: parameter('version='), quality: Number(parameter('q=') ?? 1) };
    })
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality);
}

export function formatFor(accept: string | undefined): TextFormat {
  for (const { name, version } of wanted(accept)) {
    // Older scrapers ask for the draft, 0.0.1, which they read with the same parser.
    if (name === 'application/openmetrics-text' && ['1.0.0', '0.0.1'].includes(version ?? '1.0.0'))
      return 'openmetrics';
    if (name === 'text/plain' && (version ?? '0.0.4') === '0.0.4') break;
  }
  return 'prometheus';
}

export const acceptsGzip = (acceptEncoding: string | undefined): boolean =>
  wanted(acceptEncoding).some(({ name }) => name === 'gzip');
