import type { SourceMethod } from '../../../formats/java-source/outline.js';
import {
  areSameErasures,
  isSameErasure,
  offsetInDescriptor,
  onlyOne,
} from '../../../formats/java-source/signatures.js';
import { plainName } from '../../../formats/mappings/checked-names.js';
import type { ClassMapping, Mapped, Mappings, MethodMapping } from '../../../formats/mappings/model.js';
import { modelNameOf } from '../../../formats/mappings/names.js';
import { type MethodDescriptor, parseMethodDescriptor, slotsOf } from '../../../java/descriptors.js';
import { CONSTRUCTOR_NAME, qualify } from '../../../java/names.js';
import type { JavaType } from '../../../java/types.js';
import type { Location } from '../../../model/location.js';
import { type DocText, type MethodDocs, safeLines } from './doc-text.js';

/** Mappings whose first namespace is that of the sources. */
export interface MappingInput {
  mappings: Mappings;
  /** The file has other namespaces too. */
  renames: boolean;
  /** The file numbers parameters by position, and its reader made slots of them by the file's own `static` marks. */
  marksStatic: boolean;
}

interface Candidate extends MethodDescriptor {
  mapping: MethodMapping;
  marksStatic: boolean;
}

/**
 * Looks names and docs up in the mappings themselves. The merged model will not do: it has no local or anonymous
 * classes, it must guess which methods are static, and its comments have lost their line breaks.
 */
export class MappedDocs {
  /** The later input comes first. */
  private readonly classes = new Map<string, { mapping: ClassMapping; marksStatic: boolean }[]>();
  private readonly packages = new Map<string, Mapped>();
  private readonly files = new Set<string | undefined>();

  constructor(
    inputs: readonly MappingInput[],
    private readonly hasPlainNames: boolean,
  ) {
    for (const { mappings, marksStatic } of inputs) {
      for (const mapping of mappings.classes) {
        this.classes.set(modelNameOf(mapping), [
          { mapping, marksStatic },
          ...(this.classes.get(modelNameOf(mapping)) ?? []),
        ]);
        this.files.add(mapping.location?.file);
      }
      for (const mapping of mappings.packages.filter(({ comment }) => comment)) {
        this.packages.set(modelNameOf(mapping), mapping);
        this.files.add(mapping.location?.file);
      }
    }
  }

  hasClass(name: string): boolean {
    return this.classes.has(name);
  }

  isOrigin(location: Location | undefined): boolean {
    return location !== undefined && this.files.has(location.file);
  }

  ofPackage(name: string): DocText | undefined {
    return textOf([this.packages.get(name)]) ?? this.ofClass(qualify(name, 'package-info'));
  }

  ofClass(name: string): DocText | undefined {
    return textOf(this.classes.get(name)?.map(({ mapping }) => mapping));
  }

  ofField(className: string, name: string): DocText | undefined {
    return textOf(
      this.classes.get(className)?.map(({ mapping }) => mapping.fields.find(({ names }) => names[0] === name)),
    );
  }

  /** Each answer that an input has, the best first. */
  ofMethod(method: SourceMethod, written: readonly JavaType[], returnType: JavaType): MethodDocs[] {
    const isBridge = (each: Candidate): number => Number(!isSameErasure(returnType, each.returnType));
    return this.candidates(method.owner.name, method.name).flatMap((candidates) => {
      const fitting = candidates.filter(
        ({ parameters }) => offsetInDescriptor(method, written, parameters) !== undefined,
      );
      // All constructors of a local class capture the same variables, so a longer one declares more parameters.
      const least = Math.min(...fitting.map(({ parameters }) => parameters.length));
      const meant = fitting
        .filter(({ parameters }) => parameters.length === least)
        .sort((a, b) => isBridge(a) - isBridge(b));
      const isAmbiguous = meant.some(({ parameters }) => !areSameErasures(parameters, meant[0]?.parameters ?? []));
      return isAmbiguous ? [] : meant.map((each) => this.read(each, method, written));
    });
  }

  /** For an overload that a patch has added: the longest mapped method whose parameters this one starts with. */
  ofShorterMethod(method: SourceMethod, written: readonly JavaType[], returnType: JavaType): MethodDocs[] {
    const candidates = this.candidates(method.owner.name, method.name);
    for (let count = written.length - 1; count > 0; count--) {
      const start = written.slice(0, count);
      const fits = (each: Candidate): boolean =>
        isSameErasure(returnType, each.returnType) && offsetInDescriptor(method, start, each.parameters) !== undefined;
      const found = candidates.flatMap((all) => onlyOne(all.filter(fits)) ?? []);
      if (found.length > 0) return found.map((each) => this.read(each, method, start));
    }
    return [];
  }

  /** An instance method of a supertype. */
  ofInherited(className: string, name: string, erased: readonly JavaType[]): MethodDocs[] {
    return this.candidates(className, name)
      .flat()
      .filter(({ parameters }) => areSameErasures(erased, parameters))
      .filter(({ mapping }) => mapping.parameters.every(({ slot }) => slot > 0))
      .map((each) => this.docsOf(each, indicesOf(each, false)));
  }

  /** One list for each input. */
  private candidates(className: string, name: string): Candidate[][] {
    return (this.classes.get(className) ?? []).map(({ mapping: owner, marksStatic }) =>
      owner.methods.flatMap((mapping) => {
        const descriptor = mapping.names[0] === name ? parseMethodDescriptor(mapping.descriptor) : undefined;
        return descriptor ? { ...descriptor, mapping, marksStatic } : [];
      }),
    );
  }

  private read(candidate: Candidate, method: SourceMethod, written: readonly JavaType[]): MethodDocs {
    const offset = offsetInDescriptor(method, written, candidate.parameters) ?? 0;
    let indices = indicesOf(candidate, method.isStatic);
    // Parchment's export numbers the parameters of a record's constructor by position, even after a long.
    const isOfRecord = method.owner.kind === 'record' && method.name === CONSTRUCTOR_NAME;
    if (isOfRecord && candidate.mapping.parameters.some(({ slot }) => !indices.includes(slot))) {
      indices = indices.map((_, position) => position + 1);
    }
    return this.docsOf(candidate, indices.slice(offset, offset + written.length));
  }

  private docsOf({ mapping }: Candidate, indices: readonly number[]): MethodDocs {
    const parameters = indices.map((index) => {
      const { names = [], comment } = mapping.parameters.find(({ slot }) => slot === index) ?? {};
      const [name] = names;
      return { name: name && this.hasPlainNames ? plainName(name) : name, lines: comment && safeLines(comment.value) };
    });
    return { text: textOf([mapping]), parameters };
  }
}

function indicesOf({ parameters, mapping, marksStatic }: Candidate, isStatic: boolean): number[] {
  const startsAtZero = marksStatic ? (mapping.isStatic ?? mapping.parameters.some(({ slot }) => slot === 0)) : isStatic;
  return slotsOf(parameters, startsAtZero);
}

function textOf(candidates: readonly (Mapped | undefined)[] = []): DocText | undefined {
  const comment = candidates.find((each) => each?.comment)?.comment;
  return comment && { lines: safeLines(comment.value), tags: [] };
}
