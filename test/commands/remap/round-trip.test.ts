import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { hasFlag } from '../../../src/formats/class-file/model.js';
import { compile, entriesOf, jarWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import {
  classesIn,
  compileWith,
  jdkTool,
  obfuscate,
  printedBy,
  remap,
  tiny,
  unzipped,
  verify,
} from '../../support/programs.js';
import { once } from '../../support/project.js';
import { jdkFile, libraryJar, newJdkFile } from '../../support/tools.js';
import { MODERN_PROGRAM, MODERN_RESOURCES } from './modern-program.js';

const classNames = (jar) =>
  classesIn(unzipped(jar))
    .map(({ name }) => name)
    .filter((name) => name !== 'module-info')
    .sort();
const javap = (jar, flags, fileOf = jdkFile) =>
  jdkTool('javap', [...flags, ...classNames(jar).map((name) => `jar:file:${jar}!/${name}.class`)], fileOf);

/** Each member with its class. ProGuard reorders members and interfaces. */
const membersOf = (jar, fileOf) =>
  javap(jar, ['-p', '-constants'], fileOf)
    .split('\n}\n')
    .flatMap((text) => {
      const [source, header = '', ...members] = text.split('\n');
      const sorted = header.split(/[ ,]+/).sort().join(' ');
      return members.map((member) => `${source} ${sorted} ${member}`);
    })
    .sort();

const USES_GUAVA = `package app;
  import com.google.common.base.*; import com.google.common.cache.*; import com.google.common.collect.*;
  import com.google.common.graph.*; import com.google.common.hash.*;
  public class Main {
    public static void main(String[] args) throws Exception {
      ImmutableListMultimap<Integer, String> byLength = Multimaps.index(Splitter.on(' ').split("to be or not that"), String::length);
      System.out.println(Joiner.on('|').withKeyValueSeparator("=").join(byLength.asMap()));
      LoadingCache<String, Integer> cache = CacheBuilder.newBuilder().maximumSize(2).build(new CacheLoader<String, Integer>() {
        @Override public Integer load(String key) { return key.length(); }
      });
      System.out.println(cache.get("four") + " " + Hashing.murmur3_128().hashUnencodedChars("x"));
      RangeSet<Integer> ranges = TreeRangeSet.create(ImmutableList.of(Range.closed(1, 5), Range.open(4, 9)));
      System.out.println(ranges.complement() + CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, "A_B"));
      MutableGraph<String> graph = GraphBuilder.directed().build();
      graph.putEdge("a", "b");
      System.out.println(Graphs.transitiveClosure(graph) + " " + Ordering.natural().reverse().sortedCopy(ImmutableSortedSet.of(2, 3)));
    }
  }`;

testWith(
  'jdkSources',
  'libraries',
  'proguard',
)('guava and a program on it come back from ProGuard', async () => {
  const guava = libraryJar('guava');
  const program = compile({ 'app/Main.java': USES_GUAVA }, '--release', '8', '-cp', guava);
  const plain = jarWith({ ...unzipped(guava), ...entriesOf(program) });
  const { jar, mapping } = obfuscate(
    [plain],
    '-keep class app.Main { public *; } -repackageclasses o -keepclassmembers enum * { public static ** values(); }',
  );
  expect(classNames(jar).filter((name) => name.startsWith('com/google'))).toEqual([]);

  const { output, faults } = await remap(jar, [mapping]);
  // ProGuard has put its names into the strings by which guava finds some fields and a class.
  expect(faults.filter((fault) => !fault.includes('kept-name: The reflection'))).toEqual([]);
  expect(faults).toContainEqual(expect.stringContaining('(now com.google.common.base.internal.Finalizer)'));
  const [restored, wanted] = [membersOf(output), membersOf(plain)];
  expect(wanted.length).toBeGreaterThan(15_000);
  expect(restored).toEqual(wanted);
  expect(verify(output)).toBe(classNames(plain).length);
  expect(printedBy([output], 'app.Main')).toBe(printedBy([plain], 'app.Main'));
});

/** Java calls these, or the JDK declares them. */
const FIXED = /^(<.*|main|values|toString|hashCode|equals|compareTo|\$deserializeLambda\$)$/;

/** As real mappings do, it names a method only where it is first declared. `word` has to give no name twice. */
function mappingsFor(jar, word, fixed = FIXED) {
  const files = classesIn(unzipped(jar)).filter(({ name }) => !name.endsWith('-info'));
  const words = new Map();
  const newWord = (old) => (/^\d+$/.test(old) ? old : (words.get(old) ?? words.set(old, word(words.size)).get(old)));
  const isInherited = (file, name) =>
    [file.superName, ...file.interfaces]
      .flatMap((parent) => files.filter((each) => each.name === parent))
      .some((parent) => parent.methods.some((each) => each.name === name) || isInherited(parent, name));
  const isRoot = (file, { name }) => !fixed.test(name) && !isInherited(file, name);
  return tiny(
    ...files.flatMap((file) => [
      `c ${file.name} ${file.name.replace(/(?<=^|[/$]\d*)[^/$\d][^/$]*/g, newWord)}`,
      ...file.fields.map(({ name, descriptor }) => ` f ${descriptor} ${name} ${newWord(name)}`),
      ...file.methods
        .filter((method) => isRoot(file, method) && !hasFlag(method, 'bridge'))
        .map(({ name, descriptor }) => ` m ${descriptor} ${name} ${newWord(name)}`),
    ]),
  );
}

const FORWARD = { fromNamespace: 'official', toNamespace: 'named' };
const BACK = { fromNamespace: 'named', toNamespace: 'official' };
const modern = once(() =>
  jarWith({ ...MODERN_RESOURCES, ...entriesOf(compileWith(newJdkFile, MODERN_PROGRAM, '-g', '-parameters')) }),
);

testWith('newJdk')(
  'a program with all of modern Java runs the same under other names, and back under its own',
  async () => {
    const mappings = mappingsFor(modern(), (index) => `w${index}`);
    const renamed = await remap(modern(), mappings, FORWARD);
    expect(renamed.faults).toEqual([]);
    const code = javap(renamed.output, ['-v', '-p'], newJdkFile);
    expect(code.match(/.*(shapes[/.]|Circle|Painter|fetch|secret|größe|describe|Main).*/g)).toBe(null);

    const restored = await remap(renamed.output, mappings, BACK);
    expect(restored.faults).toEqual([]);
    expect(membersOf(restored.output, newJdkFile)).toEqual(membersOf(modern(), newJdkFile));
    const printed = jdkTool('java', ['-jar', modern()], newJdkFile);
    expect(printed).toContain('painted 5');
    for (const jar of [renamed.output, restored.output]) {
      expect(verify(jar, [], newJdkFile)).toBe(classNames(modern()).length);
      expect(jdkTool('java', ['-Xverify:all', '-jar', jar], newJdkFile)).toBe(printed);
      const main = /Main-Class: (\S+)/.exec(Buffer.from(unzipped(jar)['META-INF/MANIFEST.MF']).toString())[1];
      expect(jdkTool('java', ['-p', jar, '-m', `shapes/${main}`], newJdkFile)).toBe(printed);
    }
  },
);

/** All that javap says, without the numbers of constants. */
const disassembled = (jar, fileOf) =>
  javap(jar, ['-v', '-p'], fileOf)
    .replace(/^Classfile .*\n.*\n.*\n|^Constant pool:\n( +#.*\n)+|#\d+/gm, '')
    .replace(/ +/g, ' ');

async function expectRoundTrips(jar, fileOf, fixed) {
  const wanted = disassembled(jar, fileOf);
  const letters = fc.string({ unit: fc.constantFrom(...'abZ_é漢𝔘'), minLength: 1, maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(fc.array(letters, { minLength: 1, maxLength: 40 }), async (stems) => {
      const mappings = mappingsFor(jar, (index) => stems[index % stems.length] + index, fixed);
      const renamed = await remap(jar, mappings, FORWARD);
      const restored = await remap(renamed.output, mappings, BACK);
      expect(renamed.faults).toEqual([]);
      expect(restored.faults).toEqual([]);
      expect(renamed.summary.changed).toBeGreaterThanOrEqual(classNames(jar).length);
      expect(disassembled(restored.output, fileOf)).toBe(wanted);
    }),
    { numRuns: 5, endOnFailure: true },
  );
}

testWith('newJdk')('random names and back give equal classes', () => expectRoundTrips(modern(), newJdkFile));

testWith('jdk', 'libraries')('so do they for a real library', () => {
  const inJdk = new Set(readFileSync('data/jdk.tsv', 'utf8').split(/\W+/));
  const fixed = { test: (name) => inJdk.has(name) || FIXED.test(name) };
  return expectRoundTrips(libraryJar('gson'), jdkFile, fixed);
});
