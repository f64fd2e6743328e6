import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { isShortMethod } from '../../formats/json-docs/short-form.js';
import { arrayAt, asList, child, entriesOf, entryOf, type JsonNode, textOf } from '../../io/json/nodes.js';
import { isInterfaceKind } from '../../java/modifiers.js';
import type { ClassDoc, FieldDoc, Member, MethodDoc } from '../../model/api.js';
import { joinComments } from '../../model/create.js';
import { isCallable, isStatic, memberKey, memberRef, refLabel } from '../../model/members.js';
import { componentField } from '../implied-methods.js';
import { type OwnerContext, parameterCountOf, readConstructor, readMethod } from './callables.js';
import { readEnumConstants, readFields } from './fields.js';
import { impliedMethods } from './implied.js';
import { parameterFrom } from './operators.js';
import type { TypeReader } from './type-reader.js';

/** Fills in the members of a class, and the components of a record. */
export function readMembers(file: JsonNode, owner: ClassDoc, types: TypeReader): void {
  const { reporter, written } = types.context;
  const declaredFields = [...readEnumConstants(file, owner, types), ...readFields(file, owner, types)];
  const fields = new Map(declaredFields.map((field) => [field.name, field]));
  const context = { owner, fields, types };

  const constructorNodes = arrayAt(file, 'constructors');
  if (constructorNodes.length > 0 && isInterfaceKind(owner.kind)) {
    const at = entryOf(file, 'constructors')?.key.locate();
    reporter.warn({ code: 'misplaced-key', at, message: `An ${owner.kind} cannot have constructors.` });
  }
  // A record's components are read first, because operators such as `$getter` may refer to them.
  const primaryNode = owner.kind === 'record' ? primaryAmong(constructorNodes) : undefined;
  const primary = primaryNode && readConstructor(primaryNode, context);
  for (const name of arrayAt(primaryNode, 'params').flatMap((each) => textOf(each, 'name') ?? []))
    written?.references.push({ role: 'operand', name });
  const impliedFields = owner.kind === 'record' ? readComponents(primary, context) : [];
  for (const field of impliedFields) fields.set(field.name, field);

  const constructors = constructorNodes.map((node) =>
    node === primaryNode && primary ? primary : readConstructor(node, context),
  );
  const methods = entriesOf(child(file, 'methods'))
    .filter((entry) => !isShortMethod(entry, file))
    .flatMap(({ key, node }) =>
      asList(node).map((overload) => {
        const location = overload === node ? key.locate() : overload.locate();
        const member = { ...readMethod(key, overload, context), location };
        written?.entries.push({ key, member });
        return member;
      }),
    );

  const members = withoutRepeats([...declaredFields, ...impliedFields, ...constructors, ...methods], owner, reporter);
  const keys = new Set(members.map(memberKey));
  owner.members = [...members, ...impliedMethods(owner, fields).filter((method) => !keys.has(memberKey(method)))];
}

/** A record's canonical constructor: the one marked `primary`, or else the one with the most parameters. */
function primaryAmong(constructors: readonly JsonNode[]): JsonNode | undefined {
  const marked = constructors.find((node) => textOf(node, 'primary')?.value === 'true');
  return marked ?? constructors.toSorted((a, b) => parameterCountOf(b) - parameterCountOf(a))[0];
}

/** Sets the components of a record, and returns the fields that they imply and the file does not list. */
function readComponents(primary: MethodDoc | undefined, { owner, fields, types }: OwnerContext): FieldDoc[] {
  const instanceFields = [...fields.values()].filter((field) => !isStatic(field));
  owner.components = primary ? primary.parameters.map((each) => ({ ...each })) : instanceFields.map(parameterFrom);
  const names = new Set(owner.components.map(({ name }) => name));
  for (const { name, location } of instanceFields.filter((field) => !names.has(field.name))) {
    const message = `A record's instance fields are its components, and ${quoted(name)} is not one of them.`;
    const hint = 'Add "static" to its "mods", or mark the constructor that lists it as "primary".';
    types.context.reporter.warn({ code: 'not-a-component', at: location, message, hint });
  }
  return owner.components
    .filter(({ name }) => !fields.has(name))
    .map((each) => componentField(each, primary?.location));
}

/** Two members that Java cannot tell apart become one, with the texts of both. */
function withoutRepeats(members: readonly Member[], owner: ClassDoc, reporter: Reporter): Member[] {
  const firsts = new Map<string, Member>();
  for (const member of members) {
    const first = firsts.get(memberKey(member));
    if (!first) {
      firsts.set(memberKey(member), member);
      continue;
    }
    const label = refLabel(memberRef(owner.name, member));
    const message = `${label} is already described on line ${first.location?.line}. It is shown once, with both texts.`;
    const hint = isCallable(member) ? 'Overloads must differ in the erased types of their parameters.' : undefined;
    reporter.warn({ code: 'duplicate-member', at: member.location, message, hint });
    addTexts(first, member);
  }
  return [...firsts.values()];
}

function addTexts(kept: Member, repeat: Member): void {
  const { docs } = kept;
  for (const key of ['description', 'deprecated', 'since', 'version'] as const)
    docs[key] = joinComments(docs[key], repeat.docs[key]);
  docs.see.push(...repeat.docs.see);
  docs.authors.push(...repeat.docs.authors);
  if (!isCallable(kept) || !isCallable(repeat)) return;
  kept.returns = joinComments(kept.returns, repeat.returns);
  kept.throws.push(...repeat.throws);
  for (const [position, parameter] of kept.parameters.entries()) {
    parameter.description = joinComments(parameter.description, repeat.parameters[position]?.description);
  }
}
