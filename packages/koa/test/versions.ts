import Router15 from '@koa/router';
import Koa3 from 'koa';
import Router12 from 'koa-router12';
import Router13 from 'koa-router13';
import Koa2 from 'koa2';

export const versions = [
  { name: 'Koa 3 with router 15', Koa: Koa3, Router: Router15, wildcard: '*path' },
  { name: 'Koa 2 with router 13', Koa: Koa2, Router: Router13, wildcard: '(.*)' },
  { name: 'Koa 2 with router 12', Koa: Koa2, Router: Router12, wildcard: '(.*)' },
];
