import { isInterfaceKind } from '../java/modifiers.js';
import { THROWABLE } from '../java/names.js';
import type { JavaType } from '../java/types.js';
import type { Hierarchy } from './hierarchy.js';

// Each function says why javac would reject a type in some position, as a phrase to follow the type's name ("is
// final"). It returns undefined if the type is allowed there, or if too little is known to tell.

export function superclassFault(type: JavaType, hierarchy: Hierarchy): string | undefined {
  if (type.kind !== 'class') return notAClass(type);
  const { kind, modifiers = [] } = hierarchy.find(type.name) ?? {};
  if (type.name === 'java.lang.Enum' || type.name === 'java.lang.Record') return 'is only for Java itself to extend';
  if (kind !== undefined && kind !== 'class') return `is ${withArticle(kind)}`;
  return modifiers.includes('final') ? 'is final' : undefined;
}

export function interfaceFault(type: JavaType, hierarchy: Hierarchy): string | undefined {
  if (type.kind !== 'class') return notAClass(type);
  const kind = hierarchy.find(type.name)?.kind;
  return kind === undefined || isInterfaceKind(kind) ? undefined : `is ${withArticle(kind)}`;
}

export function thrownFault(type: JavaType, hierarchy: Hierarchy): string | undefined {
  if (type.kind === 'primitive' || type.kind === 'array') return 'is no Throwable';
  const doc = type.kind === 'class' ? hierarchy.find(type.name) : undefined;
  if (!doc?.kind || hierarchy.isSubtype(doc.name, THROWABLE)) return undefined;
  const knowsSuperclasses = hierarchy.supertypesOf(doc).every((each) => each.isInterface || each.doc?.kind);
  return knowsSuperclasses ? 'is no Throwable' : undefined;
}

export function annotationFault(type: JavaType, hierarchy: Hierarchy): string | undefined {
  if (type.kind !== 'class') return notAClass(type);
  const kind = hierarchy.find(type.name)?.kind;
  return kind === undefined || kind === 'annotation' ? undefined : `is ${withArticle(kind)}`;
}

function notAClass({ kind }: JavaType): string | undefined {
  if (kind === 'unknown') return undefined;
  return kind === 'variable' ? 'is a type variable' : `is ${withArticle(kind)}`;
}

function withArticle(word: string): string {
  return `${/^[aeiou]/.test(word) ? 'an' : 'a'} ${word}`;
}
