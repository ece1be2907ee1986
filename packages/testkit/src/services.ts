// Throw-away servers for end-to-end tests: each has its own loopback port and temporary folder.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findBinary, type Service, startService, userIds } from './services-process.ts';

export type { Service } from './services-process.ts';

/** Starts an empty Redis that saves nothing. */
export async function startRedis(): Promise<Service> {
  const binary = findBinary('redis-server', 'redis-server');
  return startService({
    scheme: 'redis',
    command: (port) => [binary, '--bind', '127.0.0.1', '--port', String(port), '--save', ''],
    ready: /Ready to accept connections/,
  });
}

/** Starts an empty PostgreSQL. The user and the database are `postgres`, with no password. */
export async function startPostgres(): Promise<Service> {
  const initdb = findBinary('initdb', 'postgresql', debianPostgresFolders());
  const postgres = findBinary('postgres', 'postgresql', [join(initdb, '..')]);
  const service = await startService({
    scheme: 'postgres',
    // PostgreSQL refuses to run as root.
    user: process.getuid?.() === 0 ? userIds('postgres') : undefined,
    prepare: [
      initdb,
      '-D',
      'data',
      '-U',
      'postgres',
      '--auth=trust',
      '--no-sync',
      '--no-locale',
      '-E',
      'UTF8',
    ],
    command: (port) => [postgres, '-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', '', '-F'],
    ready: /ready to accept connections/,
    // On SIGTERM it would wait for every client to leave.
    stopSignal: 'SIGINT',
  });
  return { ...service, url: `postgres://postgres@${service.host}:${service.port}/postgres` };
}

/** Starts an empty Prometheus that stores exemplars, and scrapes `/metrics` of `target` (`host:port`) each second. */
export async function startPrometheus(target: string): Promise<Service> {
  const binary = findBinary('prometheus', 'prometheus');
  const config = {
    global: { scrape_interval: '1s' },
    scrape_configs: [{ job_name: 'app', static_configs: [{ targets: [target] }] }],
  };
  return startService({
    scheme: 'http',
    files: { 'prometheus.yml': JSON.stringify(config) },
    command: (port) => [
      binary,
      '--config.file=prometheus.yml',
      '--storage.tsdb.path=data',
      `--web.listen-address=127.0.0.1:${port}`,
      '--enable-feature=exemplar-storage',
    ],
    ready: /Server is ready to receive web requests/,
  });
}

/** Debian keeps the server's programs off the PATH. Newest first. */
function debianPostgresFolders(): string[] {
  const root = '/usr/lib/postgresql';
  const versions = existsSync(root) ? readdirSync(root) : [];
  return versions.sort((a, b) => Number(b) - Number(a)).map((version) => join(root, version, 'bin'));
}
