import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { runApply } from '../../../src/commands/apply.js';
import { Reporter } from '../../../src/diagnostics/reporter.js';
import { hasFlag } from '../../../src/formats/class-file/model.js';
import { readClassFile } from '../../../src/formats/class-file/read-class.js';
import { parseMethodDescriptor, slotsOf } from '../../../src/java/descriptors.js';
import { errorsIn, sourceList } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { filesIn, folderWith, once, snapshotOf } from '../../support/project.js';
import { jdkFile, run } from '../../support/tools.js';

/** The collections and maps are rich in nested and anonymous classes, and the streams in lambdas. */
const SOURCE_FILE =
  /^java\.base\/java\/util\/(\w*(Collections|Map|List)|Comparator|Locale|stream\/(Collectors|Re\w+))\.java$/;

async function compile(sources) {
  // vitest gives up on a worker that does not answer for a minute.
  await setImmediate();
  const folder = folderWith();
  const flags = ['-g', '-parameters', '-proc:none', '-nowarn', '-implicit:none', '-XDstringConcat=inline'];
  const result = run('javac', [...flags, '--patch-module', `java.base=${sources}`, '-d', folder, sourceList(sources)]);
  expect(errorsIn(result)).toEqual([]);
  await setImmediate();
  const paths = filesIn(folder);
  const listing = run('javap', ['-p', '-c', '-s', '-l', '-constants', ...paths], { cwd: folder }).stdout;
  const listings = listing.split(/^(?=Compiled from)/m);
  expect(listings.length).toBe(paths.length);
  return paths.map((path, index) => ({
    ...readClassFile(path, readFileSync(join(folder, path)), new Reporter()),
    members: listings[index].split('\n\n'),
  }));
}

/** The name of a serializable lambda holds a hash of the names that it captures, and `$deserializeLambda$` lists those. */
function bytecodeOf({ members }) {
  return members
    .filter((text) => !text.includes(' $deserializeLambda$('))
    .join('\n')
    .replace(/^ {4}(?:LineNumberTable|LocalVariableTable):(?:\n {6}.*)*/gm, '')
    .replace(/#\d+(?:, +\d+)? +/g, '')
    .replace(/val\$[\w$]+/g, 'val$')
    .replace(/(lambda\$\w+)\$[\da-f]+\$\d+/g, '$1');
}

/** The methods that a source declares, with the positions of the parameters that it declares. */
function declaredIn(file) {
  const isEnum = file.superName === 'java/lang/Enum';
  const canonical = file.components && `(${file.components.map(({ descriptor }) => descriptor).join('')})V`;
  const isImplied = (method) =>
    method.name === '<init>'
      ? method.descriptor === canonical || /\$\d+$/.test(file.name)
      : (isEnum && method.name === 'valueOf' && method.descriptor.startsWith('(Ljava/lang/String;)')) ||
        (canonical && method.name === 'equals' && hasFlag(method, 'final'));
  return file.methods
    .filter((method) => !hasFlag(method, 'synthetic') && !isImplied(method))
    .map((method) => ({
      ...method,
      slots: slotsOf(parseMethodDescriptor(method.descriptor).parameters, hasFlag(method, 'static')),
      positions: (method.parameterNames ?? []).flatMap((name, position) =>
        /^(this|val)?\$/.test(name ?? '$') ? [] : position,
      ),
    }));
}

/** Names from what javac made, and so without a look at docgen's own matching. Four in five are meant to clash. */
function hostileMapping(classes) {
  const topLevelOf = ({ name }) => name.split('$')[0];
  const namesIn = (text, pattern) =>
    [...text.matchAll(pattern)].map(([, name]) => name).filter((name) => name !== 'this');
  let count = 0;
  const fieldsByNest = new Map();
  for (const file of classes) {
    const own = file.fields.map(({ name }) => name).filter((name) => !name.includes('$'));
    fieldsByNest.set(topLevelOf(file), [...(fieldsByNest.get(topLevelOf(file)) ?? []), ...own]);
  }
  return classes.map((file) => {
    const fields = fieldsByNest.get(topLevelOf(file));
    const methods = declaredIn(file).map(({ name, descriptor, slots, positions, parameterNames }) => {
      const label = name === '<init>' ? file.name.replaceAll('/', '.') : name;
      const code = file.members
        .filter((text) => text.includes(`${label}(`) || text.includes(`lambda$${name}$`))
        .join('\n');
      const pools = [
        namesIn(code, /^ +\d+ +\d+ +\d+ +(\w+) /gm),
        namesIn(code, /\/\/ Field (?:\S+\.)?(\w+):/g),
        fields,
        positions.map((position) => parameterNames[position]),
        [],
      ];
      const parameters = positions.map((position) => {
        const pool = pools[++count % pools.length].filter((each) => each !== parameterNames[position]);
        return { index: slots[position], name: pool[(count * 7) % pool.length] ?? `fresh${count}`, position };
      });
      return { name, descriptor, parameters };
    });
    return { name: file.name, methods };
  });
}

const original = once(async () => {
  const entries = unzipSync(readFileSync(jdkFile('lib/src.zip')), {
    filter: ({ name }) => SOURCE_FILE.test(name),
  });
  const sources = join(folderWith(entries), 'java.base');
  const classes = await compile(sources);
  const mapping = hostileMapping(classes);
  const text = JSON.stringify({ version: '1.1.0', classes: mapping }, (key, value) =>
    key === 'position' ? undefined : value,
  );
  return { sources, classes, mapping, mappings: join(folderWith({ 'parchment.json': text }), 'parchment.json') };
});

async function renamed(conflictPrefix) {
  const { sources, classes, mapping, mappings } = await original();
  const [output, again] = [folderWith(), folderWith()];
  const options = { mappings, conflictPrefix, classpath: [jdkFile('jmods/java.base.jmod')] };
  const result = await runApply({ ...options, sources, output });
  expect(result.ok).toBe(true);
  const compiled = await compile(output);
  expect(compiled.map(({ name }) => name)).toEqual(classes.map(({ name }) => name));
  for (const [index, file] of compiled.entries()) expect(bytecodeOf(file), file.name).toBe(bytecodeOf(classes[index]));
  expect((await runApply({ ...options, sources: output, output: again })).summary.changed).toBe(0);

  const parameters = mapping.flatMap(({ name: owner, methods }, index) =>
    methods.flatMap(({ name, descriptor, parameters }) => {
      const { parameterNames } = compiled[index].methods.find(
        (each) => each.name === name && each.descriptor === descriptor,
      );
      return parameters.map((each) => ({
        at: `${owner}.${name}${descriptor}`,
        wanted: each.name,
        actual: parameterNames[each.position],
      }));
    }),
  );
  return { ...result, parameters };
}

testWith('jdkSources')(
  'with a prefix, every parameter in part of java.util is renamed and the bytecode stays the same',
  async () => {
    const { parameters, diagnostics } = await renamed('p_');
    expect(diagnostics).toEqual([]);
    expect(parameters.filter(({ wanted, actual }) => actual.replace(/^(p_)+/, '') !== wanted)).toEqual([]);
    expect(parameters.filter(({ wanted, actual }) => actual !== wanted).length).toBeGreaterThan(parameters.length / 5);
  },
);

testWith('jdkSources')(
  'without one, each name that is kept has a warning and the bytecode stays the same',
  async () => {
    const { parameters, diagnostics } = await renamed();
    expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(['name-clash']));
    expect(parameters.filter(({ wanted, actual }) => actual !== wanted).length).toBe(diagnostics.length);
    expect(diagnostics.length).toBeGreaterThan(parameters.length / 10);
    expect(diagnostics.length).toBeLessThan(parameters.length / 2);
  },
);

testWith('jdkSources')('an empty mapping changes no byte', async () => {
  const { sources } = await original();
  const output = folderWith();
  const mappings = join(folderWith({ 'parchment.json': { version: '1.1.0' } }), 'parchment.json');
  const { summary, diagnostics } = await runApply({ sources, output, mappings });
  expect(diagnostics).toEqual([]);
  expect(summary.files).toBe(filesIn(sources).length);
  expect(snapshotOf(output)).toEqual(snapshotOf(sources));
});
