import { once } from 'node:events';
import type { Command } from 'commander';
import { messageOf } from '../errors.ts';
import { type SourceFlags, withSource } from '../flags.ts';
import { reading } from '../source.ts';
import type { Terminal } from '../terminal.ts';

export function addMcp(program: Command, terminal: Terminal): void {
  withSource(program.command('mcp').description('serve traces to a coding agent, over MCP on stdio')).action(
    (flags: SourceFlags) =>
      reading(flags, async (source) => {
        const { serveStdio } = await import('@modelcontextprotocol/server/stdio');
        const { mcpServer } = await import('../../mcp/server.ts');
        const server = serveStdio(() => mcpServer(source), {
          onerror: (error) => terminal.note(`error: ${messageOf(error)}`),
        });
        await once(process, 'beforeExit');
        await server.close();
      }),
  );
}
