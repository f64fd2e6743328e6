import type { ClassMapping, FieldMapping, Mappings, MethodMapping } from './model.js';
import { withRenamedDescriptors } from './names.js';

/** What a transform returns: a replacement, `true` to keep the element, or `false` or undefined to leave it out. */
type Outcome<T> = T | boolean | undefined;

export interface MappingsTransform {
  classes?(owner: ClassMapping): Outcome<ClassMapping>;
  fields?(field: FieldMapping, owner: ClassMapping): Outcome<FieldMapping>;
  methods?(method: MethodMapping, owner: ClassMapping): Outcome<MethodMapping>;
}

/**
 * Filters and maps classes, and then their members. If a class's first name changes, the descriptors that mention it
 * change too.
 */
export function transformMappings(mappings: Mappings, { classes, fields, methods }: MappingsTransform): Mappings {
  const renamed = new Map<string | undefined, string | undefined>();
  const kept = mappings.classes.flatMap((old) =>
    applied([old], classes).map((owner) => {
      renamed.set(old.names[0], owner.names[0]);
      return {
        ...owner,
        fields: applied(owner.fields, fields && ((field) => fields(field, owner))),
        methods: applied(owner.methods, methods && ((method) => methods(method, owner))),
      };
    }),
  );
  return withRenamedDescriptors({ ...mappings, classes: kept }, (name) => renamed.get(name) ?? name);
}

function applied<T extends object>(elements: readonly T[], change: (element: T) => Outcome<T> = () => true): T[] {
  return elements.flatMap((element) => {
    const outcome = change(element);
    return outcome === true ? element : outcome || [];
  });
}
