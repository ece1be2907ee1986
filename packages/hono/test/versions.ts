import { Hono } from 'hono';
import { Hono as Hono4 } from 'hono4';

export const versions = [
  { name: 'Hono 5', Hono },
  { name: 'Hono 4', Hono: Hono4 as unknown as typeof Hono },
];
