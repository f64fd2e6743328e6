// Only `docgen serve` adds this to a page. It reloads after a good build, and shows the diagnostics.
import { element } from './dom.js';
import { BEFORE_RELOAD, LIVE_PATHS, type LiveState } from './live-state.js';

const ownBuild = document.currentScript?.dataset.build;
const STYLE = `position: fixed; z-index: 9; right: 1rem; bottom: 1rem; max-width: min(60rem, 100vw - 2rem);
  max-height: 70vh; overflow: auto; padding: 0.4rem 0.8rem; border-radius: 0.5rem; background: #20252c; color: #fff;
  font: 0.85rem/1.5 system-ui, sans-serif;`;

function show({ build, errors, warnings, report }: LiveState): void {
  if (build !== ownBuild) {
    if (dispatchEvent(new Event(BEFORE_RELOAD, { cancelable: true }))) location.reload();
    return;
  }
  document.getElementById('docgen-diagnostics')?.remove();
  if (errors + warnings === 0) return;
  const count =
    errors > 0 ? `${errors} error${errors > 1 ? 's' : ''}` : `${warnings} warning${warnings > 1 ? 's' : ''}`;
  const panel = element(
    'details',
    { id: 'docgen-diagnostics', style: `${STYLE} border-left: 4px solid ${errors > 0 ? '#f66' : '#fb4'};` },
    element('summary', {}, errors > 0 && build !== '' ? `${count}. This is the last good site.` : count),
    element('pre', { style: 'background: none; padding: 0; white-space: pre-wrap;' }, report.trimEnd()),
  );
  panel.open = errors > 0;
  document.body.append(panel);
}

// Browsers allow six connections to a host, so a tab in the background closes its connection.
let events: EventSource | undefined;
function connect(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(`/${LIVE_PATHS.events}`);
  events.onmessage = ({ data }: MessageEvent<string>) => show(JSON.parse(data) as LiveState);
}
document.addEventListener('visibilitychange', connect);
connect();
