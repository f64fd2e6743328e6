import { iconButton } from './dom.js';
import { preference, setPreference } from './preferences.js';

const root = document.documentElement;

/** Runs before the page is drawn, so that it never flashes in the other theme. */
export function restoreTheme(): void {
  const theme = preference('theme');
  if (theme) root.dataset.theme = theme;
}

export function addThemeSwitch(header: Element): void {
  const button = iconButton(
    'theme-switch',
    'Switch between light and dark',
    'M13.5 9.8A6 6 0 0 1 6.2 2.5a6 6 0 1 0 7.3 7.3z',
  );
  button.addEventListener('click', () => {
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    const next = (root.dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
    root.dataset.theme = next;
    // Back at the system's theme, the site follows the system again.
    setPreference('theme', next === system ? null : next);
  });
  header.append(button);
}
