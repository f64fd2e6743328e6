import { element, iconButton, kindMark, loadGlobal, siteUrl } from './dom.js';
import { NAV_TABLE_GLOBAL, type NavTable } from './nav-table.js';

interface Branch {
  label: string;
  /** The URL that the pages below it start with. */
  folder: string;
  page?: NavTable['packages'][number];
  branches: Map<string, Branch>;
}

export async function addPackageTree(header: Element): Promise<void> {
  const nav = element('nav', { class: 'site-tree', id: 'site-tree', 'aria-label': 'Site' });
  const toggle = iconButton('tree-switch', 'Packages and lists', 'M2 4h12M2 8h12M2 12h12');
  toggle.setAttribute('aria-controls', nav.id);
  toggle.setAttribute('aria-expanded', 'false');
  toggle.addEventListener('click', () => toggle.setAttribute('aria-expanded', String(nav.classList.toggle('is-open'))));
  header.querySelector('.site-title')?.before(toggle);
  header.after(nav);

  const { pages, packages } = await loadGlobal<NavTable>('site-assets/navigation.js', NAV_TABLE_GLOBAL);
  const roots = [...branchesOf(packages).values()];
  nav.append(
    element('ul', {}, ...pages.map(([label, url]) => element('li', {}, link(label, siteUrl(url))))),
    element('ul', {}, ...roots.map((branch) => branchItem(branch, roots.length === 1))),
  );
  const current = nav.querySelector('ul + ul [aria-current]')?.getBoundingClientRect();
  if (current && current.bottom > innerHeight) nav.scrollTop = current.top - innerHeight / 2;
}

function branchesOf(packages: NavTable['packages']): Map<string, Branch> {
  const roots = new Map<string, Branch>();
  for (const page of packages) {
    const [name, url] = page;
    let level = roots;
    for (const [depth, label] of name.split('.').entries()) {
      const folder = siteUrl(name === '' ? '' : `${url.split('/', depth + 1).join('/')}/`);
      const branch: Branch = level.get(label) ?? { label: label || 'Unnamed package', folder, branches: new Map() };
      if (depth === name.split('.').length - 1) branch.page = page;
      level.set(label, branch);
      level = branch.branches;
    }
  }
  return roots;
}

/** The content of a branch is made when it is first opened, since a large API has thousands of classes. */
function branchItem(branch: Branch, isAlone: boolean): HTMLLIElement {
  const [only] = branch.branches.values();
  if (!branch.page && only && branch.branches.size === 1)
    return branchItem({ ...only, label: `${branch.label}.${only.label}` }, isAlone);
  const packageUrl = branch.page && siteUrl(branch.page[1]);
  const button = element('button', {
    type: 'button',
    'aria-label': `Contents of ${branch.label}`,
    'aria-expanded': 'false',
  });
  const list = element('ul', { hidden: '' });
  button.addEventListener('click', () => {
    if (list.children.length === 0) {
      const classes = (branch.page?.[2] ?? []).map(([name, url, kind = 'type']) =>
        element('li', {}, kindMark(kind), link(name, new URL(url, packageUrl).href)),
      );
      for (const each of branch.branches.values()) list.append(branchItem(each, false));
      for (const item of classes) list.append(item);
    }
    list.hidden = !list.hidden;
    button.setAttribute('aria-expanded', String(!list.hidden));
  });
  if (isAlone || location.href.startsWith(branch.folder)) button.click();
  const label = packageUrl ? link(branch.label, packageUrl) : element('a', {}, branch.label);
  // The name of the page's own package stays in view, however long the list of its classes.
  const isHome =
    packageUrl !== undefined &&
    /^(class-use\/|[^/]*-members\/)?[^/]*$/.test(location.href.replace(/[?#].*/, '').replace(branch.folder, '')) &&
    location.href.startsWith(branch.folder);

  return element('li', {}, element('div', { class: isHome ? 'branch is-home' : 'branch' }, button, label), list);
}

function link(label: string, href: string): HTMLAnchorElement {
  // A nested class and a member page count as their top-level class.
  const stem = href.replace(/\.html$/, '');
  const isCurrent = location.href.startsWith(stem) && /^(\.|-members\/)/.test(location.href.slice(stem.length));
  return element('a', { href, title: label, ...(isCurrent && { 'aria-current': 'page' }) }, label);
}
