// What the tools that only read have in common.
import { z } from 'zod';

export const READ_ONLY = { readOnlyHint: true, openWorldHint: false };

export const shortText = z.string().min(1).max(500);

export const PERIOD = {
  service: shortText.optional(),
  lastMinutes: z.number().positive().optional().describe('Only this recent. Default: everything stored.'),
};

export const sinceOf = (lastMinutes: number | undefined) =>
  lastMinutes === undefined ? undefined : Math.max(0, Math.round(Date.now() - lastMinutes * 60_000));
