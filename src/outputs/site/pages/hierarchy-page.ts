import { isInterfaceKind } from '../../../java/modifiers.js';
import { nestedName, OBJECT, packageOf, sortedByName } from '../../../java/names.js';
import type { Api } from '../../../model/api.js';
import { getOrCompute } from '../../../util/maps.js';
import { Html } from '../html.js';
import type { Markup } from '../markup.js';
import { PATHS } from '../urls.js';
import type { Page, PageModel, SiteContext } from './page.js';

interface HierarchyPageModel extends PageModel {
  trees: { id: string; title: string; list: Html }[];
  /** How many classes are left out because no input says what they extend. */
  unplaced: number;
}

/** The direct subtypes of each type. The empty name is the parent of the roots. */
type Children = Map<string, Set<string>>;

export function hierarchyPage({ api }: SiteContext): Page {
  return {
    path: PATHS.hierarchy,
    model: (markup): HierarchyPageModel => {
      const { classes, interfaces } = childrenIn(api);
      const trees = [
        { id: 'class-hierarchy', title: 'Classes', children: classes },
        { id: 'interface-hierarchy', title: 'Interfaces', children: interfaces },
      ]
        .filter(({ children }) => children.size > 0)
        .map(({ children, ...tree }) => ({ ...tree, list: nestedList(children, markup) }));
      return {
        template: 'hierarchy',
        title: 'Hierarchy',
        contents: trees.map(({ id, title }) => ({ label: title, href: `#${id}` })),
        trees,
        unplaced: [...api.classes.values()].filter(({ kind }) => kind === undefined).length,
      };
    },
  };
}

function childrenIn(api: Api): { classes: Children; interfaces: Children } {
  const classes: Children = new Map();
  const interfaces: Children = new Map();
  const place = (tree: Children, parent: string, child: string): void => {
    getOrCompute(tree, parent, () => new Set<string>()).add(child);
  };
  for (const { name, kind, relations, interfaces: parents } of api.classes.values()) {
    if (kind === undefined) continue;
    if (isInterfaceKind(kind)) {
      const names = parents.flatMap((type) => (type.kind === 'class' ? type.name : []));
      if (names.length === 0) place(interfaces, '', name);
      for (const parent of names) place(interfaces, parent, name);
      for (const parent of names.filter((each) => !isInterfaceKind(api.classes.get(each)?.kind)))
        place(interfaces, '', parent);
      continue;
    }
    let child = name;
    for (const { type, opaque } of relations.superclasses) {
      place(classes, type.name, child);
      child = type.name;
      // A class whose own superclass is unknown is a root, and not a child of Object.
      if (opaque) place(classes, '', child);
      if (opaque || api.classes.has(child)) break;
    }
    if (child === OBJECT) place(classes, '', OBJECT);
  }
  return { classes, interfaces };
}

/** Uses a stack, since a chain of subclasses may be too long for recursion. A repeated subtree is expanded only once. */
function nestedList(children: Children, markup: Markup): Html {
  const parts: string[] = [];
  const expanded = new Set<string>();
  const below = (name: string): ({ name: string } | string)[] => {
    const names = expanded.has(name) ? [] : sortedByName([...(children.get(name) ?? [])], nestedName).reverse();
    expanded.add(name);
    return names.length === 0 ? [] : ['</ul>', ...names.map((each) => ({ name: each })), '<ul>'];
  };
  const stack = below('');
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === 'string') parts.push(next);
    else {
      parts.push(
        `\n<li><code>${markup.classLink(next.name)}</code> <span class="aside">${markup.text(packageOf(next.name))}</span>`,
      );
      stack.push('</li>');
      for (const item of below(next.name)) stack.push(item);
    }
  }
  return new Html(parts.join(''));
}
