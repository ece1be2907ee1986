export interface DemoRequest {
  title: string;
  method: string;
  path: string;
  headers?: Record<string, string>;
  body?: object;
  /** Attributes of the request's span to print after its tree. */
  show?: string[];
}

export const requests: DemoRequest[] = [
  {
    title: 'One trace through the Express shop, its agent and the Koa inventory',
    method: 'POST',
    path: '/ask',
    body: { question: 'Do you have teapots?' },
  },
  {
    title: 'A failure, traced to where it began',
    method: 'GET',
    path: '/products/unicorn',
  },
  {
    title: 'Secrets stay in the process (these are made up)',
    method: 'POST',
    path: '/checkout?ref=mail&access_token=demo-query-secret',
    headers: { authorization: 'Bearer demo-header-secret' },
    body: { item: 'teapot', password: 'demo-body-secret', note: 'Charge 4242 4242 4242 4242' },
    show: ['url.query', 'http.request.header.authorization', 'order'],
  },
];

export function send(shopUrl: string, { method, path, headers, body }: DemoRequest) {
  return fetch(shopUrl + path, {
    method,
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
}

export function asCurl(shopUrl: string, { path, headers = {}, body }: DemoRequest): string {
  const flags = Object.entries(headers).map(([name, value]) => ` -H '${name}: ${value}'`);
  if (body) flags.push(` -H 'content-type: application/json' -d '${JSON.stringify(body)}'`);
  return `curl '${shopUrl}${path}'${flags.join('')}`;
}
