import type { Reporter } from '../../diagnostics/reporter.js';
import { namedClassesOf } from '../../formats/java-source/outline.js';
import type { SourceIndex } from '../../formats/java-source/source-index.js';
import type { SourceUnit } from '../../formats/java-source/unit.js';
import { isInterfaceKind } from '../../java/modifiers.js';
import { CONSTRUCTOR_NAME } from '../../java/names.js';
import type { MethodDoc } from '../../model/api.js';
import { createMethod } from '../../model/create.js';
import { constructorsOf, isCallable, memberKey } from '../../model/members.js';
import { descriptorOfMethod } from '../../model/parameters.js';
import { enumMethods, recordMethods } from '../implied-methods.js';
import type { LombokConfig } from './lombok/config.js';
import { applyLombok, usesLombok } from './lombok/index.js';
import { type ClassInSource, readClass } from './read-class.js';

/** Reads the classes of a file as their class files would have them, with the members that Lombok and javac add. */
export function readUnit(
  unit: SourceUnit,
  sources: SourceIndex,
  reporter: Reporter,
  lombokConfig: LombokConfig = new Map(),
): ClassInSource[] {
  const classes = namedClassesOf(unit.outline).map((declared) => readClass(declared, unit, sources));
  // A `lombok.config` can change the fields of a file that does not name Lombok.
  if (usesLombok(unit) || lombokConfig.size > 0) applyLombok(classes, lombokConfig, reporter);
  for (const read of classes) {
    addImpliedMembers(read);
    for (const method of read.doc.members.filter(isCallable)) method.descriptor = descriptorOfMethod(method, read.doc);
  }
  return classes;
}

function addImpliedMembers({ doc: owner, hasUnknownConstructors }: ClassInSource): void {
  const { kind, components, location } = owner;
  const visibility = kind === 'enum' ? 'private' : owner.visibility;
  const implicitConstructor = createMethod(CONSTRUCTOR_NAME, {
    visibility,
    parameters: components.map((each) => ({ ...each })),
    location,
  });
  const hasConstructor = hasUnknownConstructors || constructorsOf(owner).length > 0;
  const needsConstructor = kind === 'record' || (!isInterfaceKind(kind) && !hasConstructor);
  const accessors = components.map(({ name, type, annotations }) =>
    createMethod(name, { visibility: 'public', returnType: type, annotations, implied: true, location }),
  );
  const ofRecord = (): MethodDoc[] => [
    ...accessors,
    ...recordMethods().map((each): MethodDoc => ({ ...each, modifiers: ['final'] })),
  ];
  const implied = [
    ...(needsConstructor ? [implicitConstructor] : []),
    ...(kind === 'enum' ? enumMethods(owner) : kind === 'record' ? ofRecord() : []),
  ];
  const written = new Set(
    owner.members.filter(({ name }) => implied.some((each) => each.name === name)).map(memberKey),
  );
  owner.members.push(...implied.filter((member) => !written.has(memberKey(member))));
}
