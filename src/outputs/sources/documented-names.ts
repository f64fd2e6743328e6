import type { DocumentedNames } from '../../formats/java-source/name-guesser.js';
import { classesInDescriptor, fromInternalName } from '../../java/descriptors.js';
import type { JdkTable } from '../../java/jdk-table.js';
import { binaryNameOf, packageOf } from '../../java/names.js';
import type { Api } from '../../model/api.js';
import { classesIn, typesOfClass, typesOfMember } from '../../model/traverse.js';

/** Tells the index of the sources which packages and classes the merged docs know of. */
export function documentedNames(api: Api, jdk: JdkTable): DocumentedNames {
  const packages = new Set([...api.classes.keys()].map(packageOf));
  return {
    hasPackage: (name) => packages.has(name) || jdk.moduleOf(name) !== undefined,
    *mentionedClasses() {
      const { rules, injections } = api.access;
      for (const owner of api.classes.values()) {
        const ofUnnamed = owner.unnamedMethods?.flatMap((method) => typesOfMember(method)) ?? [];
        for (const { name } of classesIn([...typesOfClass(owner), ...ofUnnamed])) yield binaryNameOf(name);
      }
      for (const { type } of injections) yield type.name;
      for (const { descriptor = '' } of [...rules, ...(api.undescribedConstants ?? [])])
        yield* classesInDescriptor(descriptor).map(fromInternalName);
    },
  };
}
