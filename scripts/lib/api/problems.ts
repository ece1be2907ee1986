import { relative } from 'node:path';
import ts from 'typescript';
import type { Declared, Surface } from './surface.ts';

const hasDoc = (node: ts.Node) =>
  /\/\*\*[\s*]*[^\s*/]/.test(node.getFullText().slice(0, node.getLeadingTriviaWidth()));

const holdsAny = (node: ts.Node): boolean =>
  node.kind === ts.SyntaxKind.AnyKeyword || !!node.forEachChild(holdsAny);

/** Methods and options need a comment. A field of plain data may go by its name. */
function undocumentedMembers(statement: ts.Statement): string[] {
  if (!ts.isInterfaceDeclaration(statement) && !ts.isClassDeclaration(statement)) return [];
  const isOptions = statement.name?.text.endsWith('Options');
  const members = [...statement.members].filter(
    (member) => member.name && (isOptions || ts.isFunctionLike(member)),
  );
  // One comment serves all the overloads of a name.
  const nameOf = (member: ts.NamedDeclaration) => member.name?.getText() ?? '';
  const documented = new Set(members.filter(hasDoc).map(nameOf));
  return [...new Set(members.map(nameOf))].filter((name) => !documented.has(name));
}

function faultsOf({ name, statements }: Declared): string[] {
  return [
    ...(statements.some(hasDoc) ? [] : [`${name} has no doc comment.`]),
    ...statements.flatMap(undocumentedMembers).map((member) => `${name}.${member} has no doc comment.`),
    ...(statements.some(holdsAny) ? [`${name} holds \`any\`.`] : []),
  ];
}

/** One line for each fault, with its file's path from `root`. */
export function problemsOf({ declarations }: Surface, root: string): string[] {
  return declarations.flatMap((declared) => {
    const file = relative(root, declared.statements[0]?.getSourceFile().fileName ?? root);
    return faultsOf(declared).map((fault) => `${file}: ${fault}`);
  });
}
