import { listOf, quoted } from '../../diagnostics/wording.js';
import { classesInDescriptor } from '../../java/descriptors.js';
import type { Losses, LossKind } from './losses.js';
import {
  type ConstantsMapping,
  type FieldMapping,
  type Mapped,
  type Mappings,
  type MethodMapping,
  SOURCE_AND_TARGET,
} from './model.js';
import { elementsOf, withAllNames } from './names.js';
import { pickColumns, readableColumn } from './namespaces.js';

/** What a format can hold besides the names of classes and members. */
export interface Capacity {
  namespaces: 'one' | 'oneOrTwo' | 'two' | 'any';
  fieldDescriptors: 'required' | 'optional' | 'none';
  /** The format can leave a name out. Other formats get every missing name filled in. */
  gaps?: boolean;
  packages?: 'names' | 'comments';
  comments?: boolean;
  parameters?: boolean;
  locals?: boolean;
  constants?: boolean;
  staticMarks?: boolean;
  accessMarks?: boolean;
  /** Matches the keys of the file properties that the format can hold. */
  properties?: RegExp;
  /** Matches a name that the format cannot hold, because it would be read back as something else. */
  unwritable?: { test(name: string): boolean };
}

/** The part of the mappings that a format can hold. The rest is counted in `losses`. */
export function fit(given: Mappings, capacity: Capacity, losses: Losses): Mappings {
  const narrowed = fitNamespaces(given, capacity, losses);
  const mappings = capacity.gaps ? narrowed : withAllNames(narrowed);
  const keep = <T>(isHeld: boolean | undefined, items: readonly T[], kind: LossKind): T[] => {
    if (!isHeld) losses.add(kind, items.length);
    return isHeld ? [...items] : [];
  };
  const keepOne = <T>(isHeld: boolean | undefined, item: T | undefined, kind: LossKind): T | undefined =>
    keep(isHeld, item ? [item] : [], kind)[0];

  const element = <T extends Mapped & { descriptor?: string; constants?: ConstantsMapping }>(each: T): T[] => {
    const mentioned = classesInDescriptor(each.descriptor ?? '');
    if ([...each.names, ...mentioned].some((name) => name && capacity.unwritable?.test(name)))
      return keep<T>(false, [each], 'unwritableName');
    const comment = keepOne(capacity.comments, each.comment, 'comment');
    const access = keepOne(capacity.accessMarks, each.access, 'accessMark');
    return [{ ...each, comment, access, constants: keepOne(capacity.constants, each.constants, 'constants') }];
  };
  const field = (each: FieldMapping): FieldMapping[] =>
    each.descriptor
      ? [{ ...each, descriptor: keepOne(capacity.fieldDescriptors !== 'none', each.descriptor, 'fieldDescriptor') }]
      : keep(capacity.fieldDescriptors !== 'required', [each], 'untypedField');
  const method = (each: MethodMapping): MethodMapping => ({
    ...each,
    // A parameter in slot 0 already shows that the method is static, so the mark is not lost.
    isStatic: keepOne(
      capacity.staticMarks || (capacity.parameters && each.parameters.some(({ slot }) => slot === 0)),
      each.isStatic,
      'staticMark',
    ),
    parameters: keep(capacity.parameters, each.parameters, 'parameter').flatMap(element),
    locals: keep(capacity.locals, each.locals ?? [], 'local').flatMap(element),
  });
  const fitPackage = (each: Mapped): Mapped[] => {
    const comment = keepOne(capacity.packages === 'comments', each.comment, 'packageComment');
    if (comment) return element(each);
    const renames = each.names.some((name) => name !== undefined && name !== each.names[0]);
    if (!renames) return capacity.packages === 'comments' && each.names[0] !== '.' ? element(each) : [];
    return keep(capacity.packages === 'names', [{ ...each, comment }], 'packageName').flatMap(element);
  };

  return {
    namespaces: mappings.namespaces,
    properties: (mappings.properties ?? []).flatMap((each) =>
      keep(capacity.properties?.test(each.key), [each], 'property'),
    ),
    packages: mappings.packages.flatMap(fitPackage),
    classes: mappings.classes.flatMap(element).map((owner) => ({
      ...owner,
      fields: owner.fields.flatMap(field).flatMap(element),
      methods: owner.methods.flatMap(element).map(method),
    })),
  };
}

function fitNamespaces(mappings: Mappings, capacity: Capacity, losses: Losses): Mappings {
  const { namespaces } = mappings;
  const [only] = namespaces;
  if (only !== undefined && namespaces.length === 1)
    return capacity.namespaces === 'two' || capacity.namespaces === 'any' ? doubled(mappings, only) : mappings;
  if (capacity.namespaces === 'any') return mappings;

  const columns = capacity.namespaces === 'one' ? [readableColumn(mappings)] : [0, 1];
  const elements = [...elementsOf(withAllNames(mappings))];
  const addsNames = (column: number): boolean =>
    elements.some(({ names }) => names[column] && columns.every((kept) => names[kept] !== names[column]));
  const dropped = namespaces.filter((_, column) => !columns.includes(column) && addsNames(column));
  if (dropped.length > 0) {
    const labels = columns.map((column) => quoted(namespaces[column] ?? ''));
    const kept = listOf(labels, 'and');
    losses.describe({
      what: `the ${dropped.length === 1 ? 'namespace' : 'namespaces'} ${listOf(dropped.map(quoted), 'and')}`,
      hint: `It holds ${kept}. Choose with --reorder.`,
    });
  }
  return pickColumns(mappings, columns);
}

/**
 * Turns one namespace into two, for a format that needs a source and a target. Both get the same names, except that
 * only the target names the parameters and locals.
 */
function doubled(mappings: Mappings, namespace: string): Mappings {
  const [source, target] = SOURCE_AND_TARGET;
  const twice = pickColumns(mappings, [0, 0]);
  for (const { parameters, locals = [] } of twice.classes.flatMap(({ methods }) => methods))
    for (const variable of [...parameters, ...locals]) variable.names[0] = undefined;
  return { ...twice, namespaces: [source, namespace === source ? target : namespace] };
}
