import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect } from 'vitest';
import { modifierWords } from '../../src/java/modifiers.js';
import { binaryNameOf, nestedName } from '../../src/java/names.js';
import { writeType } from '../../src/java/types.js';
import { isField } from '../../src/model/members.js';
import { writeAnnotation, writeTypeParameters, writeValue } from '../../src/model/notation.js';
import { sourceList } from './java.js';
import { filesIn, folderWith } from './project.js';
import { run } from './tools.js';

/** The folder of class files that javac makes of these sources. */
export function compile(sources, ...flags) {
  const classes = folderWith();
  const result = run('javac', [
    '-proc:none',
    '-encoding',
    'utf8',
    ...flags,
    '-d',
    classes,
    sourceList(folderWith(sources)),
  ]);
  expect(result.status, result.output).toBe(0);
  return classes;
}

export const entriesOf = (folder, prefix = '', isWanted = (_) => true) =>
  Object.fromEntries(
    filesIn(folder)
      .filter(isWanted)
      .map((path) => [prefix + path, readFileSync(join(folder, path))]),
  );

export function fileWith(name, content) {
  return join(folderWith({ [name]: content }), name);
}

export function jarWith(entries, name = 'test.jar') {
  const bytes = Object.entries(entries).map(([path, content]) => [path, Buffer.from(content)]);
  const path = join(folderWith(), name);
  writeFileSync(path, zipSync(Object.fromEntries(bytes)));
  return path;
}

const PLAIN = {
  text: (text) => text,
  type: (type) =>
    writeType(type, {
      name: ({ kind, name }) => (kind === 'class' ? nestedName(name) : name),
      innerName: ({ name }) => name.slice(name.lastIndexOf('$') + 1),
    }),
};

const clause = (word, types = []) => (types.length > 0 ? `${word} ${types.map(PLAIN.type).join(', ')}` : '');
const startOf = (each) => [
  ...each.annotations.map((annotation) => writeAnnotation(annotation, PLAIN)),
  ...modifierWords(each.visibility, each.modifiers),
];
const line = (...words) => words.filter(Boolean).join(' ');

/** The header and the members of a class as lines of near Java. */
export function outline(doc, { names = true } = {}) {
  const parameter = ({ type, varargs, name, isUnnamed, annotations }) =>
    line(
      ...annotations.map((each) => writeAnnotation(each, PLAIN)),
      varargs ? PLAIN.type(type).replace(/\[\]$/, '...') : PLAIN.type(type),
      names && !isUnnamed && name,
    );
  const header = line(
    ...startOf(doc),
    doc.kind,
    binaryNameOf(doc.name) + writeTypeParameters(doc.typeParameters, PLAIN),
    doc.components.length > 0 && `(${doc.components.map(parameter).join(', ')})`,
    clause('extends', doc.superclass && [doc.superclass]),
    clause('implements', doc.interfaces),
    clause('permits', doc.permits),
  );
  const members = doc.members.map((member) =>
    isField(member)
      ? line(
          ...startOf(member),
          PLAIN.type(member.type),
          member.name,
          member.value !== undefined && `= ${member.value}`,
        )
      : line(
          ...startOf(member),
          writeTypeParameters(member.typeParameters, PLAIN),
          member.kind === 'method' && PLAIN.type(member.returnType),
          `${member.name}(${member.parameters.map(parameter).join(', ')})`,
          clause(
            'throws',
            member.throws.filter(({ isUndeclared }) => !isUndeclared).map(({ type }) => type),
          ),
          member.defaultValue && `default ${writeValue(member.defaultValue, PLAIN)}`,
        ),
  );
  return [header, ...members];
}
