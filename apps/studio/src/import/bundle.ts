export async function spansOfBundle(_f: string): Promise<never[]> {
  throw new Error('run bundles can not be read yet');
}
