import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { Reporter } from '../../src/diagnostics/reporter.js';
import { readClassFile } from '../../src/formats/class-file/read-class.js';
import { remapJar } from '../../src/index.js';
import { ZipArchive } from '../../src/io/archives/zip-archive.js';
import { fileWith } from './jars.js';
import { sourceList } from './java.js';
import { folderWith, once } from './project.js';
import { jdkFile, run, runProguard } from './tools.js';

export const unzipped = (jar) => unzipSync(readFileSync(jar));

export const classesIn = (entries) =>
  Object.entries(entries)
    .filter(([path]) => path.endsWith('.class'))
    .map(([path, bytes]) => readClassFile(path, bytes, new Reporter()));

/** The standard output of a tool of the JDK that `fileOf` finds, which has to succeed. */
export function jdkTool(name, args, fileOf = jdkFile) {
  const { status, output, stdout } = run(fileOf(`bin/${name}`), args);
  expect(status, output).toBe(0);
  return stdout;
}

export function compileWith(fileOf, sources, ...flags) {
  const classes = folderWith();
  jdkTool('javac', ['-encoding', 'utf8', ...flags, '-d', classes, sourceList(folderWith(sources))], fileOf);
  return classes;
}

export const printedBy = (classpath, main, fileOf = jdkFile) =>
  jdkTool('java', ['-Xverify:all', '-cp', classpath.join(delimiter), main], fileOf);

/** Links each class of a jar, and has reflection parse all that it declares. */
const VERIFIER = `import java.lang.reflect.*; import java.util.*; import java.util.jar.*;
public class Verify {
  public static void main(String[] args) throws Exception {
    int count = 0;
    for (JarEntry entry : Collections.list(new JarFile(args[0]).entries())) {
      if (!entry.getName().endsWith(".class") || entry.getName().endsWith("module-info.class")) continue;
      Class<?> type = Class.forName(entry.getName().replace(".class", "").replace('/', '.'), false, Verify.class.getClassLoader());
      type.toGenericString(); type.getGenericInterfaces(); type.getGenericSuperclass(); type.getSimpleName();
      type.getEnclosingMethod(); type.getDeclaredClasses(); type.getNestMembers(); Arrays.toString(type.getAnnotations());
      for (Field field : type.getDeclaredFields()) field.toGenericString();
      List<Executable> all = new ArrayList<>(List.of(type.getDeclaredMethods()));
      all.addAll(List.of(type.getDeclaredConstructors()));
      for (Executable each : all) { each.toGenericString(); Arrays.toString(each.getParameters()); }
      count++;
    }
    System.out.print(count);
  }
}`;

/** How many classes the JVM has verified. */
export function verify(jar, libraries = [], fileOf = jdkFile) {
  const classpath = [jar, ...libraries, compileWith(fileOf, { 'Verify.java': VERIFIER })].join(delimiter);
  return Number(jdkTool('java', ['-Xverify:all', '-cp', classpath, 'Verify', jar], fileOf));
}

/** `mappings` is the text of a file, or a list of inputs. */
export async function remap(input, mappings, options = {}) {
  const output = join(folderWith(), 'out.jar');
  const inputs = typeof mappings === 'string' ? [fileWith('names.tiny', mappings)] : mappings;
  const result = await remapJar({ input, output, mappings: inputs, ...options });
  const faults = result.diagnostics.filter(({ severity }) => severity !== 'info');
  return { ...result, output, faults: faults.map(({ code, line, message }) => `${line ?? '-'} ${code}: ${message}`) };
}

/** Tiny 2 from lines whose fields are parted by spaces, and whose depth is their indent. */
export const tiny = (...lines) => `${['tiny 2 0 official named', ...lines].join('\n').replaceAll(' ', '\t')}\n`;

/** Without the JDK, ProGuard would rename `size` and `compareTo`. Debian's reads no class newer than Java 13. */
const oldJdk = once(() => {
  const jmod = ZipArchive.open('jmod', readFileSync(jdkFile('jmods/java.base.jmod')), new Reporter());
  const names = jmod.names().filter((name) => /^classes\/java\/(lang|util|io|nio|security)\/.*\.class$/.test(name));
  const asJava11 = (bytes) => Buffer.from(bytes).fill(55, 7, 8);
  return folderWith(
    Object.fromEntries(names.map((name) => [name.slice('classes/'.length), asJava11(jmod.read(name))])),
  );
});

/** Each input gives one of the `jars`, and `jar` is the first of them. */
export function obfuscate(inputs, moreRules) {
  const folder = folderWith();
  const jars = inputs.map((_, index) => join(folder, `obfuscated${index || ''}.jar`));
  const mapping = join(folder, 'mapping.txt');
  const rules = `${inputs.map((input, index) => `-injars ${input} -outjars ${jars[index]}`).join('\n')}
    -libraryjars ${oldJdk()}
    -printmapping ${mapping}
    -dontshrink -dontoptimize -dontwarn -keepattributes * ${moreRules}`;
  const { status, output } = runProguard([`@${fileWith('rules.pro', rules)}`]);
  expect(status, output).toBe(0);
  return { jar: jars[0], jars, mapping };
}
