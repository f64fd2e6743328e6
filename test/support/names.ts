import { runInNewContext } from 'node:vm';
import { NameSearch } from '../../src/outputs/site/browser/name-search.js';
import { NAME_TABLE_GLOBAL } from '../../src/outputs/site/browser/name-table.js';
import { PATHS } from '../../src/outputs/site/urls.js';

/** The name search of a built site, over the index that a browser would load. */
export function nameSearchOf({ page }) {
  const scope = {};
  runInNewContext(page(PATHS.nameIndex), { window: scope });
  const names = new NameSearch(scope[NAME_TABLE_GLOBAL]);
  return (query, filter) => names.find(query, { kind: '', packageName: '', ...filter }).first(10);
}
