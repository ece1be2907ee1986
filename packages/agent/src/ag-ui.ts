export {
  type AgUiEvent,
  type AgUiObserver,
  type AgUiOptions,
  agUiObserver,
  traceAgUi,
} from './sources/ag-ui/observer.ts';
