import { traceIdOf } from './traffic.ts';

/** As much of the API's answers as is checked. */
export interface Answer {
  traces?: unknown[];
  spans?: unknown[];
  requests?: { count: number };
}

export interface Question {
  title: string;
  path: string;
  targetMs: number;
  isRight(answer: Answer): boolean;
}

const PAGE = 50;

export function questionsAbout(traces: number, spansPerTrace: number): Question[] {
  const list = (title: string, query: string, count: number): Question => ({
    title,
    path: `/api/traces?${query}`,
    targetMs: 100,
    isRight: (answer) => answer.traces?.length === count,
  });
  return [
    list('The list', '', PAGE),
    list('By service and route', 'service=shop&route=GET /api/users/:id', PAGE),
    list('By errors', 'status=error', PAGE),
    list('By a model', 'model=model-1', spansPerTrace > 1 ? PAGE : 0),
    list('By the oldest session', 'session=session-0', 8),
    list("By the oldest trace's attribute", 'attribute=url.path=/api/users/0', 1),
    list('By a value of the oldest 5,000 traces', 'attribute=server.address=old.example', PAGE),
    list('By two common values that never meet', 'route=/api/orders/:id&model=model-1', 0),
    list('By a duration that none has', 'minMs=60000', 0),
    list('By a service, and a duration that none has', 'service=shop&minMs=60000', 0),
    list('By a text that none has', 'q=nowhere', 0),
    {
      title: 'One trace',
      path: `/api/traces/${traceIdOf(traces >> 1)}`,
      targetMs: 100,
      isRight: (answer) => answer.spans?.length === spansPerTrace,
    },
    {
      title: 'The overview of everything',
      path: '/api/stats',
      targetMs: 1000,
      isRight: (answer) => answer.requests?.count === traces,
    },
  ];
}
