import './styles/theme.css';
import './styles/base.css';
import './styles/shell.css';
import './styles/table.css';
import { render } from 'preact';
import { connect } from './live.ts';
import { App } from './shell/app.tsx';

connect();
render(<App />, document.getElementById('app') as HTMLElement);
