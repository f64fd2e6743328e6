import { packageOf } from '../../../java/names.js';
import type { Api, ClassDoc, PackageDoc } from '../../../model/api.js';
import { createClass } from '../../../model/create.js';
import { Html } from '../html.js';
import type { Markup } from '../markup.js';
import { packageSignature } from '../signatures.js';
import { packagePath } from '../urls.js';
import { classRow, packageRow, type Row } from './listing.js';
import { listNote, type Note, type Prose, proseOf, tagNotes } from './notes.js';
import { moduleLink } from './package-groups.js';
import { type Page, type PageModel, packageLabel, type SiteContext, summaryText } from './page.js';

interface PackagePageModel extends PageModel, Prose {
  heading: Html;
  name: string;
  /** Only for a package with annotations. */
  signature?: Html;
  notes: Note[];
  classes: Row[];
  subpackages: Row[];
  undescribed: Row[];
}

export function packagePages(site: SiteContext): Page[] {
  const { packages, classes } = site.api;
  const contents = new Map(
    [...packages.keys()].map((name) => [name, { classes: [], undescribed: [], packages: [] } as Contents]),
  );
  for (const doc of classes.values()) contents.get(packageOf(doc.name))?.classes.push(doc);
  for (const name of site.urls.undescribed) contents.get(packageOf(name))?.undescribed.push(createClass(name));
  for (const doc of packages.values()) contents.get(nearestParent(doc.name, packages) ?? '.')?.packages.push(doc);
  return [...packages.values()].map((doc) => ({
    path: packagePath(doc.name),
    model: (markup) => packageModel(doc, contents.get(doc.name), site.api, markup),
  }));
}

interface Contents {
  undescribed: ClassDoc[];
  classes: ClassDoc[];
  packages: PackageDoc[];
}

function nearestParent(name: string, packages: ReadonlyMap<string, PackageDoc>): string | undefined {
  let parent = packageOf(name);
  while (parent !== '' && !packages.has(parent)) parent = packageOf(parent);
  return parent === '' ? undefined : parent;
}

function packageModel(doc: PackageDoc, contents: Contents | undefined, api: Api, markup: Markup): PackagePageModel {
  const classes = contents?.classes.map((each) => classRow(each, markup)) ?? [];
  const subpackages = contents?.packages.map((each) => packageRow(each, markup, doc.name)) ?? [];
  const undescribed = contents?.undescribed.map((each) => classRow(each, markup)) ?? [];
  const modules = (api.modules ?? [])
    .filter(({ packages }) => packages.includes(doc.name))
    .map((module) => moduleLink(module, markup));
  const breadcrumbs = [];
  for (let name: string | undefined = doc.name; name !== undefined; ) {
    const parent = nearestParent(name, api.packages);
    const label = parent === undefined ? packageLabel(name) : name.slice(parent.length + 1);
    breadcrumbs.unshift({ label, href: markup.href({ kind: 'package', packageName: name }) });
    name = parent;
  }
  return {
    template: 'package',
    title: packageLabel(doc.name),
    preview: summaryText(doc.docs.description),
    breadcrumbs,
    contents: [
      ...(classes.length > 0 ? [{ label: 'Classes', href: '#class-summary' }] : []),
      ...(undescribed.length > 0 ? [{ label: 'Not described', href: '#undescribed-summary' }] : []),
      ...(subpackages.length > 0 ? [{ label: 'Subpackages', href: '#package-summary' }] : []),
    ],
    writtenAt: doc.docs.description?.origin,
    heading: new Html(markup.text(packageLabel(doc.name)).replaceAll('.', '.<wbr>')),
    name: doc.name,
    signature: packageSignature(doc, markup),
    ...proseOf(doc, markup, 3),
    notes: [...tagNotes(doc.docs, markup), ...listNote(modules.length > 1 ? 'Modules' : 'Module', modules)],
    classes,
    undescribed,
    subpackages,
  };
}
