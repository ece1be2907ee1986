import './styles/theme.css';
import './styles/base.css';
import { render } from 'preact';
import { connect } from './api.ts';
import { TracePage } from './trace/trace-page.tsx';

connect();
render(
  <TracePage traceId={location.pathname.split('/')[2] ?? ''} />,
  document.getElementById('app') as HTMLElement,
);
