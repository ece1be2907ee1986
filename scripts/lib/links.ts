import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked, type Token } from 'marked';

function tokensOf(markdown: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

function textOf(token: Token): string {
  if ('tokens' in token && token.tokens) return token.tokens.map(textOf).join('');
  return 'text' in token ? token.text : '';
}

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(file: string): string[] {
  const slugger = new GithubSlugger();
  return tokensOf(readFileSync(file, 'utf8'))
    .filter(({ type }) => type === 'heading')
    .map((heading) => slugger.slug(textOf(heading)));
}

/** Finds the links and images that lead to no file or no heading, as `page:line: text`. URLs are not followed. */
export function findDeadLinks(folder: string, pages: string[]): string[] {
  const anchors = new Map<string, string[]>();
  function faultOf(from: string, href: string): string | undefined {
    const [path, anchor] = href.split('#').map(decodeURIComponent);
    const target = path ? resolve(dirname(from), path) : from;
    if (!existsSync(target)) return 'no such file';
    if (!anchor || !target.endsWith('.md')) return undefined;
    if (!anchors.has(target)) anchors.set(target, anchorsOf(target));
    return anchors.get(target)?.includes(anchor) ? undefined : 'no such heading';
  }

  return pages.flatMap((page) => {
    const file = resolve(folder, page);
    const markdown = readFileSync(file, 'utf8');
    return tokensOf(markdown).flatMap((token) => {
      if ((token.type !== 'link' && token.type !== 'image') || URL.canParse(token.href)) return [];
      const fault = faultOf(file, token.href);
      if (!fault) return [];
      const line = markdown.slice(0, markdown.indexOf(token.raw)).split('\n').length;
      return [`${page}:${line}: ${token.href}: ${fault}`];
    });
  });
}
