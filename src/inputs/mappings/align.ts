import { didYouMean, listOf, quoted } from '../../diagnostics/wording.js';
import type { FieldMapping, Mapped, Mappings, MethodMapping, ParameterMapping } from '../../formats/mappings/model.js';
import { mapMembers, mapVariables, withAllNames } from '../../formats/mappings/names.js';
import { pickColumns, readableColumn } from '../../formats/mappings/namespaces.js';
import { toInternalName } from '../../java/descriptors.js';
import {
  addRenames,
  best,
  type Column,
  columnsOf,
  labelOf,
  type NameSet,
  namesInColumn,
  overlap,
} from '../../naming/namespaces.js';
import { Renaming } from '../../naming/renaming.js';
import type { InputContext, MappingInput } from '../input.js';
import { withUnnamedMarked } from './unnamed.js';

/** The label of a first column that a file does not have itself, and got through another. */
export const TRANSLATED = '';

/** A namespace whose way to the names of the pages is known. */
interface JoinedNamespace {
  label: string;
  names(): NameSet;
  /** Missing for the namespace of the pages itself. */
  toPages?: () => Renaming;
}

/**
 * Rewrites every input so that its first column holds the names of the pages. They come back in the order in which
 * they were joined, the one that supplies those names first. `documented` are the classes that JSON docs describe.
 */
export function alignMappings(
  inputs: readonly MappingInput[],
  documented: readonly string[],
  context: InputContext,
): Map<MappingInput, Mappings> {
  const { namespace } = context.settings;
  if (namespace !== undefined) checkNamespace(namespace, inputs, context);
  if (inputs.every(({ mappings }) => mappings.namespaces.length < 2))
    return new Map(inputs.map((input) => [input, input.mappings]));
  return withUnnamedMarked(new Aligner(inputs, namespace).align(documented));
}

export function checkNamespace(namespace: string, inputs: readonly MappingInput[], { reporter }: InputContext): void {
  const labels = [...new Set(inputs.flatMap(({ mappings }) => mappings.namespaces))];
  if (labels.includes(namespace)) return;
  const file = (inputs.find(({ mappings }) => mappings.namespaces.length > 1) ?? inputs[0])?.path;
  const offered =
    labels.length > 0 ? `The mappings have ${listOf(labels.map(quoted), 'and')}.` : 'No input holds mappings.';
  const message = `There is no namespace ${quoted(namespace)}. ${offered}`;
  const hint = didYouMean(namespace, labels);
  reporter.error({ code: 'unknown-namespace', at: file === undefined ? undefined : { file }, message, hint });
}

interface Candidate extends Column {
  input: MappingInput;
  names(): NameSet;
}

/** A single file is never compared with another. */
function namesOnDemand(column: Column): () => NameSet {
  let names: NameSet | undefined;
  return () => {
    names ??= namesInColumn(column);
    return names;
  };
}

class Aligner {
  private readonly columns: Map<MappingInput, Candidate[]>;
  private readonly known: JoinedNamespace[] = [];
  private readonly aligned = new Map<MappingInput, Mappings>();

  constructor(
    inputs: readonly MappingInput[],
    private readonly namespace: string | undefined,
  ) {
    const candidates = (input: MappingInput): Candidate[] =>
      columnsOf(withAllNames(input.mappings)).map((column) => ({ ...column, input, names: namesOnDemand(column) }));
    // The later input wins a tie.
    this.columns = new Map(inputs.toReversed().map((input) => [input, candidates(input)]));
  }

  align(documented: readonly string[]): Map<MappingInput, Mappings> {
    const docs: NameSet = new Map(documented.map((name) => [toInternalName(name), new Set()]));
    for (let left = this.left(); left.length > 0; left = this.left()) {
      const links = left.flatMap((column) =>
        this.known.map((known) => ({ column, known, strength: strengthOf(column.names(), known.names()) })),
      );
      const link = best(links, ({ strength }) => strength);
      const start = link?.strength ? link.column : this.startAmong(left, docs);
      if (start) this.add(start, link?.strength ? link.known : undefined);
    }
    return this.aligned;
  }

  private left(): Candidate[] {
    return [...this.columns.values()].flat().filter(({ input }) => !this.aligned.has(input));
  }

  /** The column whose names go on the pages: the one asked for, else a readable one that docs use, else the end of a chain. */
  private startAmong(left: readonly Candidate[], docs: NameSet): Candidate | undefined {
    const renames = ({ mappings }: Column): boolean => mappings.namespaces.length > 1;
    const isReadable = (column: Column): boolean => readableColumn(column.mappings) === column.index;
    const asked = left.filter((column) => labelOf(column) === this.namespace);
    const choices = asked.length > 0 ? asked : left.filter(isReadable);
    const prose = [docs, ...left.filter((column) => !renames(column)).map(({ names }) => names())];
    const isRenamedFurther = ({ names, input }: Candidate): boolean =>
      left.some((other) => {
        const own = this.columns.get(input) ?? [];
        const theirs = this.columns.get(other.input) ?? [];
        const closest = Math.max(...own.flatMap((a) => theirs.map((b) => strengthOf(a.names(), b.names()))));
        return (
          other.input !== input && !isReadable(other) && closest > 0 && strengthOf(names(), other.names()) === closest
        );
      });
    if (choices.length === 1) return choices[0];
    return best(choices.some(renames) ? choices.filter(renames) : choices, (column) =>
      prose.reduce((sum, names) => sum + overlap(names, column.names()).names, isRenamedFurther(column) ? 0 : 0.5),
    );
  }

  private add(anchor: Candidate, known: JoinedNamespace | undefined): void {
    const others = (this.columns.get(anchor.input) ?? []).filter((column) => column !== anchor);
    const readable = readableColumn(anchor.mappings);
    const wanted = anchor.index > 0 && !known ? anchor.index : readable;
    const named = withParameterNames(anchor.mappings, wanted, readable, anchor.index);
    const order = [anchor, ...others].map(({ index }) => index);
    let mappings = pickColumns(named, order);
    // Two files may use one label for different names. The second then goes by the name of its file.
    const labels = others.map((column) => {
      const sameLabel = this.known.find(({ label }) => label === labelOf(column));
      return sameLabel && strengthOf(column.names(), sameLabel.names()) === 0 ? anchor.input.name : labelOf(column);
    });
    mappings.namespaces = [known?.label ?? labelOf(anchor), ...labels];
    if (known?.toPages) mappings = translate(mappings, known.toPages(), anchor.index === readable);
    this.aligned.set(anchor.input, mappings);
    for (const column of columnsOf(mappings)) {
      const toPages = column.index === 0 ? undefined : () => addRenames(new Renaming(), column, 'all');
      const known = { label: labelOf(column), names: namesOnDemand(column), toPages };
      // Where names fit several namespaces equally, they are taken as those of the pages.
      if (toPages) this.known.push(known);
      else this.known.unshift(known);
    }
  }
}

/** Zero unless at least half of the smaller one's classes are in the other: a few names are shared by chance. */
function strengthOf(a: NameSet, b: NameSet): number {
  const { classes, names } = overlap(a, b);
  return classes * 2 >= Math.min(a.size, b.size) ? names : 0;
}

/** The name that a page shows for a parameter is put into the column `into`. */
function withParameterNames(mappings: Mappings, wanted: number, fallback: number, into: number): Mappings {
  const named = (parameter: ParameterMapping): ParameterMapping => {
    const names = [...parameter.names];
    names[into] = names[wanted] ?? names[fallback];
    return { ...parameter, names };
  };
  const method = (each: MethodMapping): MethodMapping =>
    each.parameters.length === 0 ? each : { ...each, parameters: each.parameters.map(named) };
  return mapMembers(mappings, (field) => field, method);
}

/** Puts a new first column before the others, made from the present one. */
function translate(mappings: Mappings, renaming: Renaming, isReadable: boolean): Mappings {
  const headed = <T extends Mapped>(element: T, name: string | undefined): T => ({
    ...element,
    names: [name, ...element.names],
  });
  const classes = mappings.classes.map((owner) => {
    const [className = ''] = owner.names;
    const member = <T extends FieldMapping | MethodMapping>(each: T): T[] => {
      const [name = ''] = each.names;
      const renamed = renaming.member(className, name, each.descriptor)?.to;
      // An obfuscated name that the other file lacks is mostly that of an override, which takes its name from above.
      const isBare = !each.comment && !('parameters' in each && each.parameters.length > 0);
      if (renamed === undefined && isBare && !isReadable) return [];
      const descriptor = each.descriptor && renaming.descriptor(each.descriptor);
      return [{ ...headed(each, renamed ?? name), descriptor }];
    };
    return {
      ...headed(owner, renaming.className(className)),
      fields: owner.fields.flatMap(member),
      methods: owner.methods.flatMap(member).map((each) => mapVariables(each, (it) => headed(it, it.names[0]))),
    };
  });
  return { ...mappings, namespaces: [TRANSLATED, ...mappings.namespaces], classes };
}
