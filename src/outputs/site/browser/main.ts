import { addChangeFilter } from './change-filter.js';
import { addCopyButtons } from './copy-buttons.js';
import { decodeUrlPart, siteUrl } from './dom.js';
import { addMemberList, restoreSwitches } from './member-list.js';
import { idForFragment } from './old-fragments.js';
import { addPackageTree } from './package-tree.js';
import { SearchBox } from './search-box.js';
import { addThemeSwitch, restoreTheme } from './theme.js';
import { UNKNOWN_SITE } from './unknown-site.js';

document.documentElement.classList.add('has-script');
restoreTheme();
restoreSwitches();

function followOldFragment(): void {
  const fragment = decodeUrlPart(location.hash.slice(1));
  if (fragment === '' || document.getElementById(fragment)) return;
  const ids = [...document.querySelectorAll('.detail, .detail > [id]')].map(({ id }) => id);
  const id = idForFragment(fragment, ids, decodeUrlPart(location.pathname.replace(/.*\/|\.html$/g, '')));
  if (id !== undefined) location.replace(`#${encodeURI(id)}`);
}

/** A build without `url` in its config cannot know where the site is published, but the browser does. */
function fillInSiteAddress(): void {
  if (!location.protocol.startsWith('http')) return;
  for (const lines of document.querySelectorAll('.ide-page pre code'))
    lines.textContent = (lines.textContent ?? '').split(UNKNOWN_SITE).join(siteUrl(''));
}

// Each part looks for its element first, because a theme may have replaced the partial that holds it.
document.addEventListener('DOMContentLoaded', () => {
  const header = document.querySelector('.site-header');
  const form = document.querySelector<HTMLFormElement>('form.search');
  const input = form?.querySelector('input');
  const contents = document.querySelector('.contents');
  if (form && input) new SearchBox(form, input);
  if (contents) addMemberList(contents);
  if (header) {
    addThemeSwitch(header);
    void addPackageTree(header);
  } else document.documentElement.classList.remove('has-script');
  const counts = document.querySelector('.change-counts');
  if (counts) addChangeFilter(counts);
  addCopyButtons();
  fillInSiteAddress();
  followOldFragment();
  addEventListener('hashchange', followOldFragment);
});
