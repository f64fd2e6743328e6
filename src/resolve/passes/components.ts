import type { Api, Docs, MethodDoc } from '../../model/api.js';
import { mapTexts } from '../../model/create.js';
import { componentText, membersOfComponent } from '../../model/records.js';
import { mergeDocs } from './merge/versions.js';

/** Puts the text of a record's component wherever a reader looks for it: on the record, the field and the accessor. */
export function describeComponents(api: Api): void {
  for (const owner of api.classes.values()) {
    for (const component of owner.components) {
      const text = componentText(owner, component.name);
      const { field, accessor } = membersOfComponent(owner, component.name);
      // A stub has no field for a component, so the field's docs are copied to the accessor.
      if (field && accessor) accessor.docs = withGapsFilled(accessor, field.docs);
      if (!text) continue;
      const inherited = { ...text, isInherited: true };
      component.description ??= inherited;
      if (field) field.docs.description ??= inherited;
      if (accessor && !accessor.returns) accessor.docs.description ??= inherited;
    }
  }
}

function withGapsFilled({ docs, returns }: MethodDoc, from: Docs): Docs {
  const offered = mapTexts(from, (text) => ({ ...text, isInherited: true }));
  offered.isHidden = undefined;
  if (returns) offered.description = undefined;
  return { ...mergeDocs([docs, offered]), original: docs.original };
}
