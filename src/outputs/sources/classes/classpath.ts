import { existsSync, statSync } from 'node:fs';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { openClasspath } from '../../../formats/class-file/classpath.js';
import { type ClassFile, hasFlag, visibilityOf } from '../../../formats/class-file/model.js';
import { directSupertypesOf } from '../../../formats/class-file/supertypes.js';
import type { KnownClass } from '../../../formats/java-source/known-class.js';
import { listFiles, readBytes } from '../../../io/input-files.js';
import { fromInternalName, parseMethodDescriptor, toInternalName } from '../../../java/descriptors.js';
import { parseClassSignature, parseMethodSignature } from '../../../java/signatures.js';
import type { Entry } from '../entry.js';

export interface Classpath {
  find(name: string): KnownClass | undefined;
  /** A folder on the classpath may hold sources too. */
  javaFiles: Entry[];
}

export function readClasspath(paths: readonly string[], reporter: Reporter): Classpath {
  const findFile = openClasspath(paths, reporter);
  const javaFiles = paths
    .filter((path) => existsSync(path) && statSync(path).isDirectory())
    .flatMap((folder) => listFiles(folder, reporter))
    .flatMap((file) => {
      const bytes = file.path.endsWith('.java') ? readBytes(file, reporter) : undefined;
      return bytes ? { path: file.path, name: file.name, bytes } : [];
    });
  return {
    javaFiles,
    find(name) {
      const file = findFile(toInternalName(name));
      return file && knownFromClassFile(file);
    },
  };
}

function knownFromClassFile(file: ClassFile): KnownClass {
  const signature = file.signature ? parseClassSignature(file.signature, { variables: [] }) : undefined;
  const variables = signature?.typeParameters.map(({ variable }) => variable) ?? [];
  const supertypes = signature ?? directSupertypesOf(file, fromInternalName);
  return {
    name: fromInternalName(file.name),
    visibility: visibilityOf(file.nesting ?? file),
    isComplete: true,
    fields: file.fields.map((field) => ({ name: field.name, visibility: visibilityOf(field) })),
    typeVariables: () => variables,
    supertypes: () => supertypes,
    methodsNamed: (name) =>
      file.methods
        .filter((method) => method.name === name && !hasFlag(method, 'static') && !hasFlag(method, 'synthetic'))
        .map((method) => {
          const generic = method.signature ? parseMethodSignature(method.signature, { variables }) : undefined;
          return {
            visibility: visibilityOf(method),
            typeParameters: generic?.typeParameters ?? [],
            parameters: (generic ?? parseMethodDescriptor(method.descriptor))?.parameters ?? [],
          };
        }),
  };
}
