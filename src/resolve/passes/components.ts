import type { Api, Docs, MethodDoc } from '../../model/api.js';
import type { Comment } from '../../model/comment.js';
import { componentText, membersOfComponent } from '../../model/records.js';
import { mergeDocs } from './merge/versions.js';

/** Puts the text of a record's component wherever a reader looks for it: on the record, the field and the accessor. */
export function describeComponents(api: Api): void {
  for (const owner of api.classes.values()) {
    for (const component of owner.components) {
      const text = componentText(owner, component.name);
      const { field, accessor } = membersOfComponent(owner, component.name);
      // A stub has no field for a component, so the accessor takes all that is said of that.
      if (field && accessor) accessor.docs = withGapsFilled(accessor, field.docs);
      if (!text) continue;
      const borrowed = { ...text, isInherited: true };
      component.description ??= borrowed;
      if (field) field.docs.description ??= borrowed;
      if (accessor && !accessor.returns) accessor.docs.description ??= borrowed;
    }
  }
}

function withGapsFilled({ docs, returns }: MethodDoc, from: Docs): Docs {
  const borrow = (text: Comment): Comment => ({ ...text, isInherited: true });
  const { description, deprecated, since, version, authors, see, notes, otherTags } = from;
  const offered: Docs = {
    description: returns ? undefined : description && borrow(description),
    deprecated: deprecated && borrow(deprecated),
    since: since && borrow(since),
    version: version && borrow(version),
    authors: authors.map(borrow),
    see: see.map(borrow),
    otherTags: otherTags?.map((each) => ({ ...each, text: borrow(each.text) })),
    notes: notes.map(({ tag, text }) => ({ tag, text: borrow(text) })),
  };
  return { ...mergeDocs([docs, offered]), original: docs.original };
}
