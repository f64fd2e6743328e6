import { listOf, quoted } from '../../diagnostics/wording.js';
import { Losses } from './losses.js';
import {
  type ClassMapping,
  type FieldMapping,
  type LocalMapping,
  type Mapped,
  type Mappings,
  type MethodMapping,
  NAMED,
  type ParameterMapping,
} from './model.js';
import { classRenamer, mapMembers, withClassNames, withNames } from './names.js';
import { columnOf, NamespaceError, pickColumns, reorderNamespaces } from './namespaces.js';
import { withTrueSlots } from './syntax/tsrg-positions.js';

/**
 * Everything of both, matched by its name in the namespace `on`, by default the first that they share. The result has
 * the namespaces of `left`, then the new ones of `right`. What only one side has keeps its shared name in the other's.
 * Where both give a name or a comment, `right` wins.
 */
export function joinMappings(left: Mappings, right: Mappings, on?: string, losses: Losses = new Losses()): Mappings {
  const shared = on ?? left.namespaces.find((namespace) => right.namespaces.includes(namespace));
  if (shared === undefined) {
    const [ours, theirs] = [left, right].map(({ namespaces }) => listOf(namespaces.map(quoted), 'and'));
    throw new NamespaceError(
      `These mappings share no namespace: one side has ${ours}, the other ${theirs}.`,
      'Rename one to match, with --rename OLD=NEW.',
    );
  }
  return mergeOn(shared, left, right, new Merger('later', losses));
}

/** Adds what `base` lacks, matched in its first namespace. Where both give a name or a comment, `base` wins. */
export function fillFrom(base: Mappings, extra: Mappings): Mappings {
  return mergeOn(base.namespaces[0] ?? NAMED, base, extra, new Merger('earlier', new Losses()));
}

function mergeOn(shared: string, left: Mappings, right: Mappings, merger: Merger): Mappings {
  const order = [...new Set([...left.namespaces, ...right.namespaces])];
  const namespaces = [...new Set([shared, ...order])];
  const aligned = (side: Mappings): Mappings => {
    const own = pickColumns(side, [columnOf(side, shared), ...side.namespaces.keys()]);
    const columns = namespaces.map((namespace) => own.namespaces.indexOf(namespace));
    return withNames(own, (names) => columns.map((column) => names[column]));
  };
  const [first, second] = [aligned(left), aligned(right)];
  const merged = merger.mappings({
    namespaces,
    packages: [...first.packages, ...second.packages],
    classes: [...first.classes, ...second.classes],
    properties: right.properties ?? left.properties,
  });
  return reorderNamespaces(withSharedNames(merged), order);
}

/** Folds the entries for one element into one. Where they differ, the first counts. */
export function withoutRepeats(mappings: Mappings, losses: Losses): Mappings {
  return new Merger('earlier', losses).mappings(mappings);
}

function withSharedNames(mappings: Mappings): Mappings {
  const filled = <T extends Mapped>(element: T): T => ({
    ...element,
    names: mappings.namespaces.map((_, column) => element.names[column] ?? element.names[0]),
  });
  // Each column is taken beside the shared one alone, so that a gap is never filled from the other side's names.
  const renamers = mappings.namespaces.map((_, column) => {
    const classes = mappings.classes.map((each) => ({ ...each, names: [each.names[0], each.names[column]] }));
    return classRenamer({ ...mappings, classes }, 1);
  });
  return withClassNames(mapMembers({ ...mappings, packages: mappings.packages.map(filled) }, filled, filled), renamers);
}

class Merger {
  constructor(
    private readonly winner: 'earlier' | 'later',
    private readonly losses: Losses,
  ) {}

  mappings(mappings: Mappings): Mappings {
    const classes = this.fold(mappings.classes, firstName, (a, b) => ({
      fields: [...a.fields, ...b.fields],
      methods: [...a.methods, ...b.methods],
    }));
    return {
      ...mappings,
      packages: this.fold(mappings.packages, firstName, () => ({})),
      classes: classes.map((owner) => ({ ...owner, fields: this.fields(owner), methods: this.methods(owner) })),
    };
  }

  private fields({ fields }: ClassMapping): FieldMapping[] {
    // An obfuscator may give one name to fields of several types. A field without a type goes with the first of them.
    const typed = fields.filter(({ descriptor }) => descriptor).reverse();
    const types = new Map(typed.map((field) => [firstName(field), field.descriptor]));
    return this.fold(
      fields,
      (field) => `${firstName(field)};${field.descriptor ?? types.get(firstName(field))}`,
      (a, b) => ({ descriptor: a.descriptor ?? b.descriptor, constants: this.pick(a.constants, b.constants) }),
    );
  }

  private methods({ methods }: ClassMapping): MethodMapping[] {
    const folded = this.fold(methods, (method) => `${firstName(method)};${method.descriptor}`, joinMethods);
    const slotOf = ({ slot }: ParameterMapping): string => String(slot);
    const placeOf = ({ slot, start, row }: LocalMapping): string => `${slot} ${start} ${row}`;
    return folded.map((method) => ({
      ...method,
      parameters: this.fold(method.parameters, slotOf, (a, b) => ({ constants: this.pick(a.constants, b.constants) })),
      locals: method.locals && this.fold(method.locals, placeOf, () => ({})),
    }));
  }

  private fold<T extends Mapped>(
    elements: readonly T[],
    keyOf: (element: T) => string,
    rest: (earlier: T, later: T) => Partial<T>,
  ): T[] {
    const found = new Map<string, T>();
    for (const later of elements) {
      const key = keyOf(later);
      const earlier = found.get(key);
      found.set(key, earlier ? { ...earlier, ...this.element(earlier, later), ...rest(earlier, later) } : later);
    }
    return [...found.values()];
  }

  private element(earlier: Mapped, later: Mapped): Mapped {
    const names = Array.from({ length: Math.max(earlier.names.length, later.names.length) }, (_, column) => {
      // A name that only repeats the first renames nothing, and gives way to one that does.
      const [a, b] = [earlier, later].map(({ names }) =>
        column > 0 && names[column] === names[0] ? undefined : names[column],
      );
      if (a && b && a !== b) this.losses.add('conflictingName');
      return this.pick(a, b) ?? this.pick(earlier.names[column], later.names[column]);
    });
    if (earlier.comment && later.comment && earlier.comment.value !== later.comment.value)
      this.losses.add('conflictingComment');
    return { names, comment: this.pick(earlier.comment, later.comment) };
  }

  private pick<T>(earlier: T | undefined, later: T | undefined): T | undefined {
    return this.winner === 'later' ? (later ?? earlier) : (earlier ?? later);
  }
}

function joinMethods(...both: [MethodMapping, MethodMapping]): Partial<MethodMapping> {
  const isStatic = both.some((each) => each.isStatic || each.parameters.some(({ slot }) => slot === 0));
  const methods = isStatic ? both.map((each) => withTrueSlots(each, true)) : both;
  return {
    isStatic: methods.some((each) => each.isStatic) || undefined,
    isByPosition: methods.every((each) => each.isByPosition || each.parameters.length === 0) || undefined,
    parameters: methods.flatMap(({ parameters }) => parameters).sort((a, b) => a.slot - b.slot),
    locals: methods.flatMap(({ locals = [] }) => locals),
  };
}

function firstName({ names }: Mapped): string {
  return names[0] ?? '';
}
