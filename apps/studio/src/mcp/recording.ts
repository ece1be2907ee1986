import type { McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { isServer, type Source } from '../cli/source.ts';
import { counted } from '../cli/text/units.ts';
import { answer } from './answer.ts';

export function addRecordingTools(server: McpServer, source: Source): void {
  const add = (name: string, recording: boolean, description: string) =>
    server.registerTool(
      name,
      {
        description,
        inputSchema: z.object({}),
        annotations: { destructiveHint: false, idempotentHint: true, openWorldHint: false },
      },
      async () => {
        if (!isServer(source)) {
          throw new Error('This MCP server reads a database file (--db), so it has no recording to control.');
        }
        const status = await source.setRecording(recording);
        return answer(
          `Recording is ${status.recording ? 'on' : 'paused'}. ${counted(status.traces, 'trace')} stored; ` +
            `${counted(status.discarded, 'record')} discarded while paused.`,
        );
      },
    );
  add(
    'pause_recording',
    false,
    'Discard what arrives from now on, until resume_recording. Stored traces stay.',
  );
  add('resume_recording', true, 'Store new traces again after pause_recording.');
}
