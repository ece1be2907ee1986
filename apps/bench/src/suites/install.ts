import { join } from 'node:path';
import { install, pack, pinned } from '../footprint/install.ts';
import { TRACED, tracers, tracersFlag } from '../footprint/tracers.ts';
import { temporaryFolder } from '../harness/command.ts';
import type { Suite } from '../harness/suite.ts';

/** What each peer's set-up imports. */
const PEER_PACKAGES = {
  opentelemetry: [
    'api',
    'context-async-hooks',
    'core',
    'exporter-trace-otlp-proto',
    'instrumentation-express',
    'instrumentation-http',
    'sdk-trace',
  ].map((name) => `@opentelemetry/${name}`),
  sentry: ['@sentry/node'],
  'dd-trace': ['dd-trace'],
};

export default {
  title: 'Installed size',
  flags: { tracers: tracersFlag },

  async run(flags, progress) {
    const chosen = flags.list('tracers', TRACED);
    using tarballs = temporaryFolder();
    using projects = temporaryFolder();
    const express = pinned('express');
    const alone = await install([express], join(projects.path, 'bare'));

    const added = new Map<(typeof TRACED)[number], { megabytes: number; packages: number }>();
    for (const tracer of chosen) {
      progress(`installing ${tracer}`);
      const specifiers =
        tracer === 'spanloom'
          ? await pack(['core', 'express'], tarballs.path)
          : PEER_PACKAGES[tracer].map(pinned);
      const { bytes, packages } = await install([express, ...specifiers], join(projects.path, tracer));
      added.set(tracer, { megabytes: (bytes - alone.bytes) / 1e6, packages: packages - alone.packages });
    }

    const [ours, peer] = [added.get('spanloom'), added.get('opentelemetry')];
    const peerName = tracers.opentelemetry.label;
    return {
      table: [
        ['Set-up', 'Added, MB', 'Added packages'],
        ...[...added].map(([tracer, { megabytes, packages }]) => [
          tracers[tracer].label,
          megabytes.toFixed(2),
          String(packages),
        ]),
      ],
      notes: [`Express alone is ${(alone.bytes / 1e6).toFixed(2)} MB in ${alone.packages} packages.`],
      voidBecause: [],
      headline:
        ours && peer
          ? [
              {
                measure: 'Installed size',
                unit: 'MB',
                peerName,
                ours: [ours.megabytes],
                peer: [peer.megabytes],
                target: { atMost: 1.5 },
              },
              {
                measure: 'Installed packages',
                unit: '',
                peerName,
                ours: [ours.packages],
                peer: [peer.packages],
                target: { atMost: 2 },
              },
            ]
          : [],
    };
  },
} satisfies Suite;
