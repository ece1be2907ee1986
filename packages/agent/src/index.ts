export { diagnose } from './diagnostics/diagnose.ts';
export type { DiagnosticRule, DiagnosticsOptions, Finding } from './diagnostics/rules.ts';
export type { RunEvent, RunSnapshot, StepDetails, StepKind, TokenUsage } from './events.ts';
export { type AgentRun, type LlmCall, type LlmRequest, traceAgent } from './loop/trace-agent.ts';
export type { AgentOptions, CaptureMode } from './options.ts';
export { type RunEventSource, type TraceAgentRunOptions, traceAgentRun } from './trace-agent-run.ts';
