import { formatJsonDocs } from '../../formats/json-docs/print.js';
import type { TypeWriter } from '../../formats/json-docs/type-writer.js';
import type { ClassDoc, Member } from '../../model/api.js';
import { DocumentWriter, oneOrList } from './document.js';
import { JsonText } from './json-text.js';
import { sectionOf, shortEntryOf } from './short-document.js';

/**
 * Adds members to the text of a class's file. Text is only inserted, so nothing that the author wrote can be lost. The
 * result is reformatted only if the original had the conventional layout.
 */
export function withMembers(
  original: string,
  members: readonly Member[],
  owner: ClassDoc,
  types: TypeWriter,
  prefersShort: boolean,
): string {
  const file = new JsonText(original);
  // Constants and constructors are an array in one form and an object in the other, so the file decides for those.
  const isShort = (member: Member): boolean => {
    const section = member.kind === 'field' || member.kind === 'method' ? undefined : file.at([sectionOf(member)]);
    return section ? section.type === 'object' : prefersShort;
  };
  // A short key could not find a member that the class only inherits.
  const short = members.filter((member) => isShort(member) && member.liftedFrom === undefined);
  const long = new DocumentWriter(owner, types).sections(members.filter((member) => !isShort(member)));

  for (const member of short) {
    const { key, json } = shortEntryOf(member, owner, types);
    file.addJson([sectionOf(member)], key, json);
  }
  for (const entry of long.enumerations) file.push(['enumerations'], entry);
  for (const [name, entry] of long.fields) file.add(['fields', name], entry);
  for (const entry of long.constructors) file.push(['constructors'], entry);
  for (const [name, overloads] of long.methods) {
    const path = ['methods', name];
    if (!file.at(path)) file.add(path, oneOrList(overloads));
    else {
      file.expandToArray(path);
      for (const overload of overloads) file.push(path, overload);
    }
  }
  return formatJsonDocs(original) === original ? formatJsonDocs(file.text) : file.text;
}
