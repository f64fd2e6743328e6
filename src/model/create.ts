import { CONSTRUCTOR_NAME } from '../java/names.js';
import { type JavaType, VOID } from '../java/types.js';
import type { Api, ClassDoc, Declaration, Docs, FieldDoc, MethodDoc, PackageDoc, Parameter } from './api.js';
import type { Comment } from './comment.js';

/** What one input knows. A class may stand in it several times. */
export interface PartialApi {
  classes: ClassDoc[];
  packages: PackageDoc[];
  overview?: Comment;
  files: Map<string, string>;
}

export function createApi(): Api {
  return { classes: new Map(), packages: new Map(), files: new Map() };
}

export function createDocs(description?: Comment): Docs {
  return { description, authors: [], see: [] };
}

function createDeclaration(name: string): Declaration {
  return { name, modifiers: [], annotations: [], docs: createDocs() };
}

export function createClass(name: string, known: Partial<ClassDoc> = {}): ClassDoc {
  return {
    ...createDeclaration(name),
    typeParameters: [],
    interfaces: [],
    components: [],
    members: [],
    unfinished: false,
    nested: [],
    relations: { superclasses: [], interfaces: [], subtypes: [], implementors: [] },
    ...known,
  };
}

export function createField(name: string, type: JavaType, known: Partial<FieldDoc> = {}): FieldDoc {
  return { ...createDeclaration(name), kind: 'field', type, ...known };
}

export function createMethod(name: string, known: Partial<MethodDoc> = {}): MethodDoc {
  return {
    ...createDeclaration(name),
    kind: name === CONSTRUCTOR_NAME ? 'constructor' : 'method',
    typeParameters: [],
    parameters: [],
    returnType: VOID,
    throws: [],
    overrides: [],
    overriddenBy: [],
    ...known,
  };
}

export function createParameter(name: string, type: JavaType, known: Partial<Parameter> = {}): Parameter {
  return { name, type, varargs: false, annotations: [], ...known };
}
