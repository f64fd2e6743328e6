import type { Javadoc } from '../../comments/javadoc/index.js';
import { keepAsRemarks, plainTag, warnOfUnknownParameter } from '../../comments/javadoc/remarks.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { JavaType } from '../../java/types.js';
import { rawName } from '../../java/types.js';
import type { ClassDoc, Member, Thrown } from '../../model/api.js';
import { joinComments } from '../../model/create.js';
import type { LocatedText } from '../../model/location.js';
import { isField, namesOf } from '../../model/members.js';

/** Puts the parts of a doc comment on its declaration. A tag that has no place there goes into the description. */
export function describe(
  declaration: ClassDoc | Member,
  javadoc: Javadoc,
  resolveType: (name: LocatedText) => JavaType,
  reporter: Reporter,
): void {
  const typeParameters = 'typeParameters' in declaration ? declaration.typeParameters : [];
  const parameters =
    'members' in declaration ? declaration.components : isField(declaration) ? [] : declaration.parameters;
  const slots = [
    ...typeParameters.map((each) => ({ name: `<${each.variable.name}>`, each })),
    ...parameters.map((each) => ({ name: each.name, each })),
  ];
  const unplaced = javadoc.parameters.filter(({ name, text }) => {
    const slot = slots.find((each) => each.name === name.value)?.each;
    if (slot) slot.description = joinComments(slot.description, text);
    else warnOfUnknownParameter(plainTag({ name }), namesOf(slots), reporter);
    return !slot;
  });
  if (!('throws' in declaration)) {
    declaration.docs = keepAsRemarks(javadoc, unplaced);
    return;
  }
  declaration.docs = keepAsRemarks({ ...javadoc, returns: undefined, throws: [] }, unplaced);
  declaration.returns = javadoc.returns ?? declaration.returns;
  const clause = declaration.throws;
  const undeclared: Thrown[] = [];
  for (const [position, { name, text: description }] of javadoc.throws.entries()) {
    const type = resolveType(name);
    const declared = clause.find((each) => rawName(each.type) === rawName(type) && each.position === undefined);
    if (declared) Object.assign(declared, { description, position });
    else undeclared.push({ type, description, position, isUndeclared: true });
  }
  declaration.throws = [...clause, ...undeclared];
}
