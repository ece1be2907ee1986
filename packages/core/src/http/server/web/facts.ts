import type { HeaderLists, RequestFacts, ResponseFacts } from '../../types.ts';

/** A web Request, in no framework's terms. */
export function requestFacts({ url, method, headers }: Request): RequestFacts {
  // A Request's URL is absolute and normalised, so it needs no parser.
  const schemeEnd = url.indexOf('://');
  const pathAt = url.indexOf('/', schemeEnd + 3);
  const fragmentAt = url.indexOf('#');
  return {
    method,
    target: pathAt < 0 ? '/' : url.slice(pathAt, fragmentAt < 0 ? undefined : fragmentAt),
    scheme: url.slice(0, schemeEnd),
    headers: new WebHeaders(headers, url.slice(schemeEnd + 3, pathAt < 0 ? undefined : pathAt)),
  };
}

/** How a web Response ended, or a request that got none. */
export function responseFacts(response: Response | undefined, aborted: boolean): ResponseFacts {
  return {
    status: response?.status || undefined,
    aborted,
    headers: () => new WebHeaders(response?.headers ?? new Headers()),
  };
}

class WebHeaders implements HeaderLists {
  private readonly headers: Headers;
  private readonly authority: string | undefined;

  constructor(headers: Headers, authority?: string) {
    this.headers = headers;
    this.authority = authority;
  }

  get(name: string): string | undefined {
    // `Headers` throws on the name of a pseudo-header.
    return name === ':authority' ? this.authority : (this.headers.get(name) ?? undefined);
  }

  all(name: string): string[] {
    if (name === 'set-cookie' && this.headers.getSetCookie) return this.headers.getSetCookie();
    const value = this.get(name);
    return value === undefined ? [] : [value];
  }

  names(): string[] {
    return [...new Set(this.headers.keys())];
  }
}
