/** Makes a text of about this many characters. */
export type Input = (length: number) => string;

const PARAGRAPH =
  'The customer wrote on Tuesday to ask where her order was, and whether she could change the address. ' +
  'We looked it up, saw that it had left the warehouse, and told her that the carrier would take 3 days. ' +
  'She replied: "Thanks, that\'s fine." Nobody had to update anything from our side, so the ticket was closed.\n\n';

const markdown = (index: number) =>
  `## Step ${index}\n\n${PARAGRAPH}See [the guide](https://docs.example.com/guide?page=${index}#retries).\n\n` +
  '```ts\nconst response = await fetch(url, { method: "POST", body });\n' +
  'if (response.status === 429) console.log("retrying\\n", { attempt: 2 });\n```\n\n';

const order = (index: number) =>
  JSON.stringify({
    id: `7c9e6679-7425-40de-944b-${index.toString(16).padStart(12, '0')}`,
    createdAt: new Date(1_718_000_000_000 + index * 1000).toISOString(),
    status: 'shipped',
    total: index % 9973,
    items: [{ sku: `SKU-${index}`, name: 'Blue ceramic mug', quantity: 2 }],
  });

const message = (index: number) =>
  JSON.stringify({ role: index % 2 ? 'user' : 'assistant', content: PARAGRAPH });

function joined(piece: (index: number) => string, glue = ''): Input {
  return (length) => {
    const pieces: string[] = [];
    for (let total = 0; total < length; ) {
      const next = piece(pieces.length);
      pieces.push(next);
      total += next.length + glue.length;
    }
    return pieces.join(glue);
  };
}

/** Text with no secret in it, which must come through whole. */
export const ordinary: Record<string, Input> = {
  Prose: joined(() => PARAGRAPH),
  'Prose beyond Latin-1': joined(() => PARAGRAPH.replace(', so', ' — so')),
  'Markdown with code': joined(markdown),
  'JSON records': (length) => `[${joined(order, ',')(length)}]`,
  'Prose escaped in JSON': (length) => `[${joined(message, ',')(length)}]`,
};

const run = (unit: string, lead = ''): [string, Input] => [
  `${lead && `\`${lead}\` then `}\`${unit}\`…`,
  (length) => `start ${lead}${unit.repeat(length / unit.length)}`,
];

/** Near misses and endless matches, for each family of rules. */
export const hostile: Record<string, Input> = Object.fromEntries([
  run('a', 'sk-'),
  run('a', 'Bearer '),
  run('a', '://'),
  run('eyJ'),
  run('://a:'),
  run('token:'),
  run('?code='),
  run('--a'),
  run('4111 '),
  run('a.a@'),
  run('%25'),
  run('\\'),
  run('[', '"password":'),
  run('-----BEGIN '),
  run('INSERT INTO a ('),
  run('pwd=a1 '),
]);
