// Runs before the page is drawn, so that a saved theme doesn't flash the other one.
import { restoreTheme } from './theme.ts';

restoreTheme();
