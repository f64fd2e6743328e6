import { type Ancestor, isInherited } from '../../../formats/java-source/inheritance.js';
import type { SourceMethod } from '../../../formats/java-source/outline.js';
import { areSameErasures } from '../../../formats/java-source/signatures.js';
import type { TypeResolver } from '../../../formats/java-source/type-resolver.js';
import { CONSTRUCTOR_NAME } from '../../../java/names.js';
import { type JavaType, substitute } from '../../../java/types.js';
import type { Api } from '../../../model/api.js';
import type { DocText, MethodDocs, ParameterDocs } from './doc-text.js';
import type { MappedDocs } from './mapped-docs.js';
import { ModelDocs } from './model-docs.js';

/**
 * The names and docs for a declaration. First counts what the model has from other inputs than mappings, then the
 * mappings as they are, and last the whole model, which has translated those that use other names than the sources.
 */
export class DocLookup {
  private readonly written: ModelDocs;
  private readonly merged: ModelDocs;

  constructor(
    api: Api,
    private readonly mapped: MappedDocs,
  ) {
    this.written = new ModelDocs(api, (location) => mapped.isOrigin(location));
    this.merged = new ModelDocs(api, () => false);
  }

  ofPackage(name: string): DocText | undefined {
    return this.written.ofPackage(name) ?? this.mapped.ofPackage(name);
  }

  ofClass(name: string): DocText | undefined {
    return this.written.ofClass(name) ?? this.mapped.ofClass(name) ?? this.merged.ofClass(name);
  }

  ofField(owner: string, name: string): DocText | undefined {
    return this.written.ofField(owner, name) ?? this.mapped.ofField(owner, name) ?? this.merged.ofField(owner, name);
  }

  ofMethod(method: SourceMethod, types: TypeResolver, ancestors: () => readonly Ancestor[]): MethodDocs | undefined {
    const written = types.parametersOf(method);
    const returnType = types.typeOf(method.node, method.scope);
    const answers = [
      ...this.written.ofMethod(method.owner.name, method.name, written),
      ...this.mapped.ofMethod(method, written, returnType),
    ];
    answers.push(
      ...this.merged.ofMethod(method.owner.name, method.name, written).map((each) => withoutRepeats(each, answers)),
    );
    const isNamed = written.every((_, position) => answers.some(({ parameters }) => parameters[position]?.name));
    const canOverride = method.name !== CONSTRUCTOR_NAME && !method.isStatic && method.visibility !== 'private';
    if (canOverride && !isNamed) answers.push(...ancestors().flatMap((each) => this.inherited(method, written, each)));
    if (answers.length === 0) answers.push(...this.mapped.ofShorterMethod(method, written, returnType));
    if (answers.length === 0) return undefined;
    const first = <Key extends keyof ParameterDocs>(position: number, key: Key): ParameterDocs[Key] =>
      answers.map(({ parameters }) => parameters[position]?.[key]).find((value) => value?.length);
    return {
      text: answers.find(({ text }) => text)?.text,
      parameters: written.map((_, position) => ({ name: first(position, 'name'), lines: first(position, 'lines') })),
    };
  }

  /** Names alone: javadoc and IDEs pass the text down by themselves. */
  private inherited({ name, owner }: SourceMethod, written: readonly JavaType[], ancestor: Ancestor): MethodDocs[] {
    const declared = ancestor.known?.methodsNamed(name).find(({ parameters, typeVariables }) => {
      const bindings = new Map([...ancestor.bindings].filter(([variable]) => !typeVariables.includes(variable)));
      const seen = parameters.map((type) => substitute(type, bindings));
      return areSameErasures(written, seen) || areSameErasures(written, parameters);
    });
    if (declared ? !isInherited(declared, ancestor.name, owner.name) : ancestor.known?.isComplete) return [];
    const erased = declared?.parameters ?? written;
    const answers = [
      ...this.written.ofMethod(ancestor.name, name, erased, true),
      ...this.mapped.ofInherited(ancestor.name, name, erased),
    ];
    answers.push(
      ...this.merged.ofMethod(ancestor.name, name, erased, true).map((each) => withoutRepeats(each, answers)),
    );
    return answers.map(({ parameters }) => ({ parameters: parameters.map((each) => ({ name: each.name })) }));
  }
}

/** Where the model has guessed wrong whether a method is static, it has a mapping's parameters at other positions. */
function withoutRepeats({ text, parameters }: MethodDocs, earlier: readonly MethodDocs[]): MethodDocs {
  const placed = earlier.flatMap((each) => each.parameters);
  const hasLines = placed.some(({ lines }) => lines);
  return {
    text,
    parameters: parameters.map(({ name, lines }) => ({
      name: placed.some((each) => each.name === name) ? undefined : name,
      lines: hasLines ? undefined : lines,
    })),
  };
}
