import ts from 'typescript';
import type { Declared, Surface } from './surface.ts';

// Without comments, so that better wording is no change of API.
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const section = (title: string, code: string[], gap = '\n') =>
  code.length > 0 ? [`## ${title}\n\n\`\`\`ts\n${code.join(gap)}\n\`\`\``] : [];

function codeOf({ statements }: Declared): string {
  return statements
    .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile()))
    .map((code) => code.replace(/^(export )?(declare )?/, '').replace(/\bimport\("[^"]+\.ts"\)\./g, ''))
    .join('\n');
}

export function reportOf(name: string, { exports, declarations }: Surface): string {
  const exported = declarations.filter(({ isExported }) => isExported);
  const mentioned = declarations.filter(({ isExported }) => !isExported);
  const parts = [
    `# The API of ${name}`,
    'Written by `npm run sync:api`. All of it has to keep working.',
    ...[...exports].flatMap(([specifier, names]) => section(specifier, names)),
    ...section('Declarations', exported.map(codeOf), '\n\n'),
    ...section('Mentioned above, but not exported', mentioned.map(codeOf), '\n\n'),
  ];
  return `${parts.join('\n\n')}\n`;
}
