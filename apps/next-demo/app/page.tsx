import { span } from '@spanloom/core';

const PATHS = [
  '/posts/hello',
  '/posts/moved',
  '/posts/missing',
  '/posts/broken',
  '/account/7',
  '/order',
  '/legacy/hello',
  '/api/relay',
  '/api/edge',
  '/api/stream',
];

export default function Home() {
  const links = span('list links', () =>
    PATHS.map((path) => (
      <li key={path}>
        <a href={path}>{path}</a>
      </li>
    )),
  );
  return <ul>{links}</ul>;
}
