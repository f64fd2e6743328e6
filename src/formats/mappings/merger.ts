import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { Memo } from '../../io/memo.js';
import type {
  ClassMapping,
  ConstantsMapping,
  FieldMapping,
  LocalMapping,
  Mapped,
  Mappings,
  MethodMapping,
  ParameterMapping,
} from './model.js';
import { withTrueSlots } from './syntax/tsrg-positions.js';

/** Two entries for the same element that disagree. */
export interface Conflict {
  kind: 'name' | 'comment' | 'constants';
  earlier: Mapped;
  later: Mapped;
  /** In a conflict of names, the earlier name and the later one. */
  names?: [string, string];
}

/**
 * Merges the entries that one input has for the same element. Where they disagree, the first wins and the other gets a
 * warning.
 */
export function withoutRepeats(mappings: Mappings, reporter: Reporter, memo = Memo.NONE): Mappings {
  const mergerFor = (target: Reporter): Merger => new Merger('earlier', (conflict) => reportRepeat(conflict, target));
  return mergerFor(reporter).mappings(mappings, (owner) =>
    memo.get(`class ${firstName(owner)}`, owner, reporter, (own) => mergerFor(own.reporter).members(owner)),
  );
}

export function reportRepeat({ kind, earlier, later, names }: Conflict, reporter: Reporter): void {
  const { file, line } = earlier.location ?? {};
  const place =
    line === undefined ? 'An earlier entry' : file === later.location?.file ? `Line ${line}` : `${file}:${line}`;
  let outcome = kind === 'comment' ? 'another comment, so the one here is' : 'other constants, so those here are';
  if (names) outcome = `the name ${quoted(names[0])}, so ${quoted(names[1])} is`;
  reporter.warn({ code: 'dropped', at: later.location, message: `${place} already gives this ${outcome} dropped.` });
}

/** Merges the entries that have the same name in the first namespace. */
export class Merger {
  constructor(
    private readonly winner: 'earlier' | 'later',
    private readonly onConflict: (conflict: Conflict) => void,
  ) {}

  mappings(mappings: Mappings, members = (owner: ClassMapping): ClassMapping => this.members(owner)): Mappings {
    const classes = this.mergeByKey(mappings.classes, firstName, (a, b) => ({
      fields: [...a.fields, ...b.fields],
      methods: [...a.methods, ...b.methods],
    }));
    return {
      ...mappings,
      packages: this.mergeByKey(mappings.packages, firstName, () => ({})),
      classes: classes.map(members),
    };
  }

  members(owner: ClassMapping): ClassMapping {
    return { ...owner, fields: this.fields(owner), methods: this.methods(owner) };
  }

  private fields({ fields }: ClassMapping): FieldMapping[] {
    // An obfuscator may give one name to fields of several types. An entry without a descriptor is merged with the
    // first of those fields.
    const typed = fields.filter(({ descriptor }) => descriptor).reverse();
    const types = new Map(typed.map((field) => [firstName(field), field.descriptor]));
    return this.mergeByKey(
      fields,
      (field) => `${firstName(field)};${field.descriptor ?? types.get(firstName(field))}`,
      (a, b) => ({ descriptor: a.descriptor ?? b.descriptor, constants: this.constants(a, b) }),
    );
  }

  private methods({ methods }: ClassMapping): MethodMapping[] {
    const merged = this.mergeByKey(methods, (method) => `${firstName(method)};${method.descriptor}`, joinMethods);
    const slotOf = ({ slot }: ParameterMapping): string => String(slot);
    const placeOf = ({ slot, start, row }: LocalMapping): string => `${slot} ${start} ${row}`;
    return merged.map((method) => {
      const parameters = this.mergeByKey(method.parameters, slotOf, (a, b) => ({ constants: this.constants(a, b) }));
      const locals = method.locals && this.mergeByKey(method.locals, placeOf, () => ({}));
      return parameters === method.parameters && locals === method.locals ? method : { ...method, parameters, locals };
    });
  }

  /**
   * Merges the elements that share a key; `rest` merges what only this kind of element has. If no key repeats, the same
   * array is returned.
   */
  private mergeByKey<T extends Mapped>(
    elements: T[],
    keyOf: (element: T) => string,
    rest: (earlier: T, later: T) => Partial<T>,
  ): T[] {
    if (elements.length < 2) return elements;
    const found = new Map<string, T>();
    for (const later of elements) {
      const key = keyOf(later);
      const earlier = found.get(key);
      found.set(key, earlier ? { ...earlier, ...this.element(earlier, later), ...rest(earlier, later) } : later);
    }
    return found.size === elements.length ? elements : [...found.values()];
  }

  private element(earlier: Mapped, later: Mapped): Mapped {
    const names = Array.from({ length: Math.max(earlier.names.length, later.names.length) }, (_, column) => {
      // A name that equals the element's first name renames nothing, so a real new name wins over it without a
      // conflict.
      const a = newNameIn(earlier, column);
      const b = newNameIn(later, column);
      if (a && b && a !== b) this.onConflict({ kind: 'name', earlier, later, names: [a, b] });
      return this.pick(a, b) ?? this.pick(earlier.names[column], later.names[column]);
    });
    if (earlier.comment && later.comment && earlier.comment.value !== later.comment.value)
      this.onConflict({ kind: 'comment', earlier, later });
    return {
      names,
      comment: this.pick(earlier.comment, later.comment),
      access: this.pick(earlier.access, later.access),
    };
  }

  private constants<T extends FieldMapping | ParameterMapping>(earlier: T, later: T): ConstantsMapping | undefined {
    const a = constantsText(earlier.constants);
    const b = constantsText(later.constants);
    if (a && b && a !== b) this.onConflict({ kind: 'constants', earlier, later });
    return this.pick(earlier.constants, later.constants);
  }

  private pick<T>(earlier: T | undefined, later: T | undefined): T | undefined {
    return this.winner === 'later' ? (later ?? earlier) : (earlier ?? later);
  }
}

/** A text by which two lists of constants can be compared. */
function constantsText(constants: ConstantsMapping | undefined): string | undefined {
  if (!constants) return undefined;
  return `${constants.areFlags} ${constants.values.map(({ value, reference }) => `${value} ${reference.value}`)}`;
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

function newNameIn({ names }: Mapped, column: number): string | undefined {
  return column > 0 && names[column] === names[0] ? undefined : names[column];
}

function firstName({ names }: Mapped): string {
  return names[0] ?? '';
}
