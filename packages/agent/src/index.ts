export { diagnose } from './diagnostics/diagnose.ts';
export type { DiagnosticRule, DiagnosticsOptions, Finding } from './diagnostics/rules.ts';
export type {
  Annotation,
  Attachment,
  RetrievedDocument,
  RunEvent,
  RunSnapshot,
  StepDetails,
  StepKind,
  TokenUsage,
} from './events.ts';
export {
  type AgentRun,
  type AgentStep,
  type LlmCall,
  type LlmRequest,
  traceAgent,
} from './loop/trace-agent.ts';
export type { Message, ToolCall } from './messages.ts';
export type { AgentOptions, CaptureMode, ModelPrice } from './options.ts';
export type { RunRecord, StepRecord } from './record.ts';
export { type RunEventSource, type TraceAgentRunOptions, traceAgentRun } from './trace-agent-run.ts';
