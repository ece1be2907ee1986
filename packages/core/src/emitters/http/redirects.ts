import type { Problem } from '../delivery/backend.ts';
import type { HttpClient, HttpReply, HttpRequest } from './client.ts';
import { mergeHeaders } from './headers.ts';

const MAX_REDIRECTS = 5;

/** The last reply. `refusal` says why, if it is a redirect that wasn't followed. */
export interface Answer {
  readonly reply: HttpReply;
  readonly refusal?: Problem;
}

/** Makes a request and follows 307 and 308. The other redirects would lose the body. */
export async function followRedirects(client: HttpClient, first: HttpRequest): Promise<Answer> {
  for (let request = first, followed = 0; ; followed++) {
    const reply = await client.request(request);
    const { status } = reply;
    if (status < 300 || status >= 400) return { reply };

    const refuse = (detail: string): Answer => ({
      reply,
      refusal: { cause: `HTTP ${status}`, detail, fix: 'Set the endpoint to the final URL.' },
    });
    if (status !== 307 && status !== 308) return refuse('only 307 and 308 redirects are followed');
    if (followed === MAX_REDIRECTS) return refuse(`more than ${MAX_REDIRECTS} redirects`);
    const url = readLocation(reply, request.url);
    if (!url) return refuse('the redirect names no http or https URL');
    if (request.url.protocol === 'https:' && url.protocol === 'http:') {
      return refuse('a redirect from https to http is not followed');
    }
    request = url.origin === request.url.origin ? { ...request, url } : anonymous(request, url);
  }
}

function readLocation(reply: HttpReply, base: URL): URL | undefined {
  const location = reply.header('location');
  try {
    const url = new URL(location ?? '', base);
    url.username = '';
    url.password = '';
    return location && /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Any header may be a key, so only those known to be harmless are kept. */
function anonymous(request: HttpRequest, url: URL): HttpRequest {
  const { 'content-type': type, 'user-agent': agent } = request.headers;
  return {
    ...request,
    url,
    headers: mergeHeaders({ 'content-type': type, 'user-agent': agent }),
    isAnonymous: true,
  };
}
