import express5 from 'express';
import express4 from 'express4';
import express50 from 'express50';
import Router20 from 'router20';
import Router22 from 'router22';

/** Express 5.0 as an older lockfile has it: a fresh install would resolve the newest router. */
function withRouter(Router) {
  const express = () => Object.defineProperty(express50(), 'router', { value: new Router() });
  return Object.assign(express, express50, { Router });
}

export const versions = [
  { name: 'Express 5', express: express5, wildcard: '*path' },
  { name: 'Express 5.0 with router 2.0', express: withRouter(Router20), wildcard: '*path' },
  { name: 'Express 5.0 with router 2.2', express: withRouter(Router22), wildcard: '*path' },
  { name: 'Express 4', express: express4, wildcard: '*' },
];
