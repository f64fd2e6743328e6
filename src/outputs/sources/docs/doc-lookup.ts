import type { SourceMethod } from '../../../formats/java-source/outline.js';
import { writtenParametersOf } from '../../../formats/java-source/signatures.js';
import type { TypeResolver } from '../../../formats/java-source/type-resolver.js';
import { parseMethodDescriptor } from '../../../java/descriptors.js';
import { areSameErasures, isSameErasure } from '../../../java/erasures.js';
import { countHidden, offsetInDescriptor } from '../../../java/hidden-parameters.js';
import type { JavaType } from '../../../java/types.js';
import type { Api, ClassDoc, MethodDoc, Parameter } from '../../../model/api.js';
import { classesByBinaryName, isCallable, isField, isStatic, typesOf } from '../../../model/members.js';
import { givenName, inDescriptorOrder, parametersIf } from '../../../model/parameters.js';
import { getOrCompute, groupBy } from '../../../util/maps.js';
import type { DocText, MethodDocs } from './doc-text.js';
import { docsOfMethod, textOfClass, textOfElement } from './model-text.js';

/** A method of the model, with its parameters in the order in which the source declares them. */
interface Match {
  doc: MethodDoc;
  parameters: (Parameter | undefined)[];
}

/** Finds the declarations of a source in the merged model. */
export class DocLookup {
  private readonly classes: Map<string, ClassDoc>;
  private readonly methods = new Map<string, Map<string, MethodDoc[]>>();

  constructor(private readonly api: Api) {
    this.classes = classesByBinaryName(api);
  }

  ofPackage(name: string): DocText | undefined {
    return textOfElement(this.api.packages.get(name));
  }

  /** `components` come from the source, because mappings do not know that a class is a record. */
  ofClass(name: string, components: readonly string[]): DocText | undefined {
    const owner = this.classes.get(name);
    return owner && textOfClass(owner, components);
  }

  ofField(className: string, name: string): DocText | undefined {
    return textOfElement(this.classes.get(className)?.members.find((each) => isField(each) && each.name === name));
  }

  /**
   * Missing docs are filled in from the method's bridge. Missing parameter names also come from the methods it
   * overrides.
   */
  ofMethod(method: SourceMethod, types: TypeResolver): MethodDocs | undefined {
    if (!this.hasMethodNamedLike(method, types)) return undefined;
    const written = types.parametersOf(method);
    const own = this.find(method.owner.name, method, written);
    const found = own ? [docsOfMethod(own.doc, own.parameters)] : [];

    const isNamed = written.every((_, position) => found[0]?.parameters[position]?.name);
    const mayHaveBridge = this.overloads(method.owner.name, method.name).some(
      (doc) => doc !== own?.doc && doc.parameters.length === written.length,
    );
    if (mayHaveBridge || !isNamed) found.push(...this.throughOverridden(method, written, types));

    const shorter = found.length === 0 ? this.findShorter(method, written, types) : undefined;
    if (shorter) found.push(docsOfMethod(shorter.doc, shorter.parameters));
    if (found.length === 0) return undefined;
    return {
      text: found.find(({ text }) => text)?.text,
      parameters: written.map((_, position) => {
        const all = found.map(({ parameters }) => parameters[position]);
        return { name: all.find((each) => each?.name)?.name, lines: all.find((each) => each?.lines)?.lines };
      }),
    };
  }

  /** Most methods have no docs, and this is much cheaper to find out than the types of their parameters. */
  private hasMethodNamedLike({ owner, name, parameters }: SourceMethod, { inheritance }: TypeResolver): boolean {
    const isIn = (className: string): boolean => this.overloads(className, name).length > 0;
    if (isIn(owner.name)) return true;
    return parameters.length > 0 && inheritance.supertypesOf(owner.name).some(({ type }) => isIn(type.name));
  }

  private throughOverridden(method: SourceMethod, written: readonly JavaType[], types: TypeResolver): MethodDocs[] {
    const bridges: MethodDocs[] = [];
    const inherited: MethodDocs[] = [];
    const declared = { ...method, className: method.owner.name, parameters: written };
    for (const { className, erased } of types.inheritance.overriddenBy(declared)) {
      const bridge = areSameErasures(written, erased) ? undefined : this.find(method.owner.name, method, erased);
      if (bridge) bridges.push(docsOfMethod(bridge.doc, bridge.parameters));
      const overridden = this.find(className, method, erased);
      if (!overridden || isStatic(overridden.doc)) continue;
      inherited.push({
        parameters: overridden.parameters.map((each) => ({ name: each && givenName(each, overridden.doc) })),
      });
    }
    return [...bridges, ...inherited];
  }

  /**
   * Finds the longest mapped overload whose parameters this method starts with. Patches often add such longer
   * overloads.
   */
  private findShorter(method: SourceMethod, written: readonly JavaType[], types: TypeResolver): Match | undefined {
    const returnType = types.typeOf(method.node, method.scope);
    for (let count = written.length - 1; count > 0; count--) {
      const match = this.find(method.owner.name, method, written.slice(0, count));
      const isMapped = match?.parameters.some((each) => each?.slot !== undefined);
      if (match && isMapped && isSameErasure(returnType, match.doc.returnType)) return match;
    }
    return undefined;
  }

  /** Finds the method of a class that is named like `method` and takes these types, if exactly one fits. */
  private find(className: string, method: SourceMethod, types: readonly JavaType[]): Match | undefined {
    const written = writtenParametersOf(method.owner, method.name, types);
    const byDescriptor: (Match & { length: number })[] = [];
    const byDeclaration: Match[] = [];
    for (const doc of this.overloads(className, method.name)) {
      const descriptor = parseMethodDescriptor(doc.descriptor ?? '')?.parameters;
      const offset = descriptor && offsetInDescriptor(written, descriptor);
      const placed = parametersIf(doc, method.isStatic);
      if (descriptor && offset !== undefined) {
        const ordered = inDescriptorOrder(placed);
        const start = offset - (descriptor.length - ordered.length);
        const parameters = types.map((_, position) => ordered[start + position]);
        byDescriptor.push({ doc, parameters, length: descriptor.length });
        continue;
      }
      const holdsHidden = placed.length === descriptor?.length && countHidden(written.hidden, descriptor) > 0;
      if (!holdsHidden && areSameErasures(types, typesOf(placed))) byDeclaration.push({ doc, parameters: placed });
    }
    // All constructors of a local class capture the same variables, so a longer one declares more parameters.
    const shortest = Math.min(...byDescriptor.map(({ length }) => length));
    const matches = byDescriptor.length > 0 ? byDescriptor.filter(({ length }) => length === shortest) : byDeclaration;
    return matches.length === 1 ? matches[0] : undefined;
  }

  private overloads(className: string, name: string): MethodDoc[] {
    const owner = this.classes.get(className);
    const byName = owner && getOrCompute(this.methods, className, () => groupBy(methodsOf(owner), (each) => each.name));
    return byName?.get(name) ?? [];
  }
}

export function methodsOf({ members, unnamedMethods = [] }: ClassDoc): MethodDoc[] {
  return [...members.filter(isCallable), ...unnamedMethods];
}
