#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { startStudio } from './server/start.ts';

const { values } = parseArgs({
  options: {
    port: { type: 'string' },
    host: { type: 'string' },
    db: { type: 'string' },
    token: { type: 'string' },
  },
});
const { port, ...rest } = values;
const studio = await startStudio({ ...rest, ...(port ? { port: Number(port) } : {}) });
console.log(`spanloom Studio is at ${studio.url}`);
