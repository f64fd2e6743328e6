import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { child, entriesOf, entryOf, type JsonNode, textsOf } from '../../io/json/nodes.js';
import {
  type DeclarationKind,
  type Modifier,
  modifierFault,
  orderModifiers,
  VISIBILITIES,
  type Visibility,
} from '../../java/modifiers.js';
import { isIdentifier, isReservedWord, OBJECT } from '../../java/names.js';
import type { JavaType, VariableType } from '../../java/types.js';
import type { TypeParameter } from '../../model/api.js';
import type { LocatedText } from '../../model/location.js';
import { readCommentOf } from './docs.js';
import type { TypeReader } from './type-reader.js';

export function checkName(name: LocatedText, reporter: Reporter): void {
  if (isIdentifier(name.value)) return;
  const cause = isReservedWord(name.value) ? 'is a reserved word in Java' : 'is not a Java name';
  reporter.warn({ code: 'invalid-name', at: name.locate(), message: `${quoted(name.value)} ${cause}.` });
}

export function readVisibility(node: JsonNode | undefined): Visibility {
  const written = [...textsOf(node, 'visibility'), ...textsOf(node, 'mods')];
  return written.flatMap(({ value }) => VISIBILITIES.find((each) => each === value) ?? [])[0] ?? 'public';
}

export function readModifiers(node: JsonNode | undefined, on: DeclarationKind, reporter: Reporter): Modifier[] {
  const written = textsOf(node, 'mods');
  const modifiers = orderModifiers(written.map(({ value }) => value));
  for (const modifier of modifiers) {
    const fault = modifierFault(modifier, on, modifiers);
    const at = fault && written.find(({ value }) => value === modifier)?.locate();
    if (at) reporter.warn({ code: 'illegal-modifier', at, message: `In Java, ${fault}.` });
  }
  return modifiers;
}

/** The type parameters of a declaration, and the reader that has them in scope. */
export function readGenerics(
  node: JsonNode | undefined,
  outer: TypeReader,
): { typeParameters: TypeParameter[]; types: TypeReader } {
  const { reporter } = outer.context;
  const declared = entriesOf(child(node, 'generics')).map((entry) => {
    checkName(entry.key, reporter);
    const variable: VariableType = { kind: 'variable', name: entry.key.value, erasure: OBJECT };
    return { ...entry, variable };
  });
  const types = outer.withVariables(declared.map(({ variable }) => variable));
  const typeParameters = declared.map(({ key, node: parameter, variable }) => {
    const lowerBound = entryOf(parameter, 'super') ?? entryOf(parameter, 'supers');
    if (lowerBound) {
      const message = `Java cannot declare ${key.value} with a lower bound, so "${lowerBound.key.value}" is ignored.`;
      const hint = 'Only a wildcard takes one, as in list<? super T>.';
      reporter.warn({ code: 'lower-bound', at: lowerBound.key.locate(), message, hint });
    }
    const bounds = textsOf(parameter, 'extends').map((bound) => types.read(bound));
    return { variable, bounds, description: readCommentOf(parameter, types) };
  });
  // A bound may mention its own variable, so erasures are filled in once all bounds are read.
  for (const parameter of typeParameters) parameter.variable.erasure = erasureOf(parameter.bounds[0], typeParameters);
  return { typeParameters, types };
}

function erasureOf(bound: JavaType | undefined, siblings: readonly TypeParameter[]): string {
  if (bound?.kind === 'class') return bound.name;
  if (bound?.kind !== 'variable') return OBJECT;
  const sibling = siblings.find(({ variable }) => variable === bound);
  const others = siblings.filter((each) => each !== sibling);
  return sibling ? erasureOf(sibling.bounds[0], others) : bound.erasure;
}
