// The theme follows the system until the user picks the other one.
export type Theme = 'light' | 'dark';

const KEY = 'spanloom-studio.theme.v1';

export const prefersDark = matchMedia('(prefers-color-scheme: dark)');

const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');

export const currentTheme = (): Theme =>
  (document.documentElement.dataset.theme as Theme | undefined) ?? systemTheme();

export function restoreTheme(): void {
  try {
    const saved = localStorage.getItem(KEY);
    if (saved === 'light' || saved === 'dark') document.documentElement.dataset.theme = saved;
  } catch {
    // Storage is blocked, so the system decides.
  }
}

/** Picking the system's own theme goes back to following the system. */
export function setTheme(theme: Theme): void {
  const follows = theme === systemTheme();
  if (follows) delete document.documentElement.dataset.theme;
  else document.documentElement.dataset.theme = theme;
  try {
    if (follows) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, theme);
  } catch {
    // Storage is blocked, so the choice lasts until the page is loaded again.
  }
}
