import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkFiles, filesIn } from './project.js';

/** A `.mapping` file, written with two spaces for each tab. */
export const mapping = (...lines) =>
  `${lines.map((line) => line.replace(/^( {2})+/, (indent) => '\t'.repeat(indent.length / 2))).join('\n')}\n`;

export const checkMapping = (lines, files = {}, config = {}) =>
  checkFiles({ 'a/Box.mapping': mapping('CLASS a/Box', ...lines), ...files }, config);

/** Turns a repository folder into an export, without docgen's readers. */
export function exportOf(folder) {
  const classes = [];
  for (const file of filesIn(folder).filter((path) => path.endsWith('.mapping'))) {
    const open = [];
    for (const line of readFileSync(join(folder, file), 'utf8').split('\n').filter(Boolean)) {
      const depth = /^\t*/.exec(line)[0].length;
      const [keyword, first, second] = line.slice(depth).split(' ');
      const parent = open[depth - 1];
      const add = (list, item) => {
        list.push(item);
        open[depth] = item;
      };
      if (keyword === 'CLASS')
        add(classes, { name: parent ? `${parent.name}$${first}` : first, javadoc: [], fields: [], methods: [] });
      else if (keyword === 'FIELD') add(parent.fields, { name: first, descriptor: second, javadoc: [] });
      else if (keyword === 'METHOD')
        add(parent.methods, { name: first, descriptor: second, javadoc: [], parameters: [] });
      else if (keyword === 'ARG') add(parent.parameters, { index: Number(first), name: second });
      else if ('index' in parent) parent.javadoc = line.slice(depth + 'COMMENT '.length);
      else parent.javadoc.push(line.slice(depth + 'COMMENT '.length));
    }
  }
  return { version: '1.1.0', packages: JSON.parse(readFileSync(join(folder, 'packages.json'), 'utf8')), classes };
}

export function simpleTextOf({ packages, classes }) {
  const entry = (definition, { javadoc = [] }) => [definition, ...[javadoc].flat().map((line) => `\t${line}`)];
  const lines = [
    ...packages.flatMap((each) => entry(`package ${each.name}`, each)),
    ...classes.flatMap((each) => [
      ...entry(`class ${each.name}`, each),
      ...each.fields.flatMap((field) => entry(`field ${field.name} ${field.descriptor}`, field)),
      ...each.methods.flatMap((method) => [
        ...entry(`method ${method.name} ${method.descriptor}`, method),
        ...method.parameters.flatMap((parameter) => entry(`param ${parameter.index} ${parameter.name}`, parameter)),
      ]),
    ]),
  ];
  return lines.join('\n');
}

/** The model, class by class, without what tells where it came from. */
export function modelOf({ api }) {
  const isProvenance = (key) => ['location', 'origin', 'sources'].includes(key);
  return [...api.packages.values(), ...api.classes.values()].map((each) =>
    JSON.stringify(each, (key, value) => (isProvenance(key) ? undefined : value)),
  );
}
