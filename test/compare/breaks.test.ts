import { delimiter } from 'node:path';
import { expect } from 'vitest';
import { diff } from '../../src/index.js';
import { compile } from '../support/jars.js';
import { testWith } from '../support/needs.js';
import { folderWith } from '../support/project.js';
import { run } from '../support/tools.js';

const open = (body) => `public class A { ${body} }`;
const shut = (body) => `public final class A { ${body} }`;
const face = (body) => `public interface A { ${body} }`;
const above = (base, body, name = 'Base') => `public class A extends ${name} { ${body} } | public class Base${base}`;
const IO = 'java.io.IOException';

const CASES = {
  classRemoved: [open(''), 'public enum Other {}', 'new A();'],
  classRenamed: [
    open('public int top, side; public void fold() {}'),
    'public class B { public int top, side; public void fold() {} }',
    'new A();',
  ],
  classHidden: [open(''), 'class A { public A() {} }', 'new A();'],
  classFinal: [open(''), shut(''), 'new A() {};'],
  classFinalWithoutConstructor: [open('private A() {}'), shut('private A() {}'), 'A.class.getName();'],
  classNoLongerFinal: [shut(''), open(''), 'new A();'],
  classSealed: [face(''), 'public sealed interface A { final class B implements A {} }', 'new A() {};'],
  classAbstract: [open(''), 'public abstract class A {}', 'new A();'],
  classAbstractForSubclasses: [open('protected A() {}'), 'public abstract class A { protected A() {} }', 'new A() {};'],
  classToInterface: ['public abstract class A {}', face(''), 'class B extends A {} new B();'],
  nestedNoLongerStatic: [open('public static class B {}'), open('public class B {}'), 'new A.B();'],
  nestedProtected: [open('public interface B {}'), open('protected interface B {}'), 'A.B.class.getName();'],
  interfaceLost: ['public class A implements Cloneable {}', open(''), 'Cloneable[] all = { new A() };'],
  interfaceGained: [open(''), 'public class A implements Cloneable {}', 'new A() {};'],
  interfaceBringsWork: [face(''), 'public interface A extends Runnable {}', 'new A() {};'],
  superclassLost: [above(' {}', ''), `${open('')} | public class Base {}`, 'Base[] all = { new A() };'],
  superclassInserted: [
    above(' {}', ''),
    `${above(' {}', '', 'Mid')} | public class Mid extends Base {}`,
    'Base base = new A();',
  ],
  superclassArguments: [
    above('<T> {}', '', 'Base<String>'),
    above('<T> {}', '', 'Base<Long>'),
    'Base<String> base = new A();',
  ],
  generified: [
    open('public java.util.List all() { return null; }'),
    'public class A<T> { public java.util.List<T> all() { return null; } }',
    'java.util.List all = new A().all();',
  ],
  typeParameterAdded: ['public class A<T> {}', 'public class A<T, U> {}', 'new A<String>();'],
  boundTightened: ['public class A<T> {}', 'public class A<T extends Number> {}', 'new A<String>();'],
  boundLoosened: ['public class A<T extends Number> {}', 'public class A<T> {}', 'new A<Long>();'],
  methodAdded: [open(''), open('public void m() {}'), 'new A() {};'],
  methodRemoved: [open('public void m() {}'), open(''), 'new A().m();'],
  privateRemoved: [open('private void m() {} int count;'), open(''), 'new A();'],
  protectedRemoved: [open('protected void m() {}'), open(''), 'new A() { { m(); } };'],
  protectedOfFinalRemoved: [shut('protected void m() {}'), shut(''), 'new A();'],
  overrideRemoved: [open('public String toString() { return ""; }'), open(''), 'new A().toString();'],
  movedUp: [
    above(' {}', 'public void m() {} public int f;'),
    above(' { public void m() {} public int f; }', ''),
    'new A().m(); new A().f++;',
  ],
  movedUpAsGeneric: [
    above('<T> {}', 'public void m(String s) {}', 'Base<String>'),
    above('<T> { public void m(T s) {} }', '', 'Base<String>'),
    'new A().m("");',
  ],
  methodRenamed: [open('public void setBlock() {}'), open('public void setBlockState() {}'), 'new A().setBlock();'],
  methodNarrowed: [open('public void m() {}'), open('protected void m() {}'), 'new A().m();'],
  methodWidened: [open('protected void m() {}'), open('public void m() {}'), 'new A() { protected void m() {} };'],
  methodOpened: [open('void m() {}'), open('public void m() {}'), 'new A();'],
  methodFinal: [open('public void m() {}'), open('public final void m() {}'), 'new A() { public void m() {} };'],
  methodFinalInFinal: [shut('public void m() {}'), shut('public final void m() {}'), 'new A().m();'],
  methodStatic: [shut('public void m() {}'), shut('public static void m() {}'), 'new A().m();'],
  methodStaticOverridden: [
    open('public void m() {}'),
    open('public static void m() {}'),
    'new A() { public void m() {} }; new A().m();',
  ],
  methodNoLongerStatic: [shut('public static void m() {}'), shut('public void m() {}'), 'A.m();'],
  methodSynchronized: [open('public void m() {}'), open('public synchronized void m() {}'), 'new A().m();'],
  methodAbstract: [face('default void m() {}'), face('void m();'), 'new A() {}.m();'],
  methodDefault: [
    face('void m(); void n();'),
    face('default void m() {} void n();'),
    'new A() { public void m() {} public void n() {} }.m();',
  ],
  functionDefault: [face('void m();'), face('default void m() {}'), 'A a = () -> {};'],
  abstractAdded: [face(''), face('void m();'), 'new A() {};'],
  defaultAdded: [face(''), face('default void m() {}'), 'new A() {};'],
  abstractRepeated: [
    'public interface A extends Runnable {}',
    'public interface A extends Runnable { void run(); String toString(); }',
    'A a = () -> {};',
  ],
  returnWidened: [shut('public int m() { return 0; }'), shut('public long m() { return 0; }'), 'int n = new A().m();'],
  returnNarrowed: [
    shut('public Object m() { return null; }'),
    shut('public String m() { return null; }'),
    'Object o = new A().m();',
  ],
  returnGained: [shut('public void m() {}'), shut('public int m() { return 0; }'), 'new A().m();'],
  returnGainedOverridden: [
    open('public void m() {}'),
    open('public int m() { return 0; }'),
    'new A() { public void m() {} }; new A().m();',
  ],
  returnBridged: [
    above(' { public Object m() { return null; } }', 'public final Object m() { return null; }'),
    above(' { public Object m() { return null; } }', 'public final String m() { return null; }'),
    'new A().m();',
  ],
  returnGenerics: [
    shut('public java.util.List<String> m() { return null; }'),
    shut('public java.util.List<Long> m() { return null; }'),
    'java.util.List<String> all = new A().m();',
  ],
  parameterWidened: [shut('public void m(int n) {}'), shut('public void m(long n) {}'), 'new A().m(1);'],
  parameterNarrowed: [
    shut('public void m(Object o) {}'),
    shut('public void m(String o) {}'),
    'new A().m(new Object());',
  ],
  parameterAdded: [open('public A(int a) {}'), open('public A(int a, int b) {}'), 'new A(1);'],
  parameterWildcard: [
    shut('public void m(java.util.List<Long> l) {}'),
    shut('public void m(java.util.List<? extends Number> l) {}'),
    'new A().m(java.util.List.<Long>of());',
  ],
  varargsLost: [open('public void m(int... n) {}'), open('public void m(int[] n) {}'), 'new A().m(1, 2);'],
  varargsGained: [open('public void m(int[] n) {}'), open('public void m(int... n) {}'), 'new A().m(new int[0]);'],
  checkedAdded: [open('public void m() {}'), open(`public void m() throws ${IO} {}`), 'new A().m();'],
  checkedDropped: [
    shut(`public void m() throws ${IO} {}`),
    shut('public void m() {}'),
    `try { new A().m(); } catch (${IO} e) {}`,
  ],
  checkedNarrowed: [
    shut(`public void m() throws ${IO} {}`),
    shut('public void m() throws java.io.EOFException {}'),
    `try { new A().m(); } catch (${IO} e) {}`,
  ],
  uncheckedAdded: [open('public void m() {}'), open('public void m() throws IllegalStateException {}'), 'new A().m();'],
  deprecated: [open('public void m() {}'), open('@Deprecated public void m() {}'), 'new A().m();'],
  fieldRemoved: [open('public int f;'), open(''), 'new A().f++;'],
  fieldFinal: [open('public int f;'), open('public final int f = hashCode();'), 'new A().f++;'],
  fieldStatic: [open('public int f;'), open('public static int f;'), 'new A().f++;'],
  fieldNoLongerStatic: [open('public static int f;'), open('public int f;'), 'A.f++;'],
  fieldType: [open('public int f;'), open('public long f;'), 'int n = new A().f;'],
  finalFieldNarrowed: [
    open('public final Object f = null;'),
    open('public final Long f = null;'),
    'Object o = new A().f;',
  ],
  fieldVolatile: [open('public int f;'), open('public volatile int f;'), 'new A().f++;'],
  constantRemoved: [open('public static final int C = 1;'), open(''), 'int n = A.C;'],
  constantChanged: [
    open('public static final int C = 1;'),
    open('public static final int C = 2;'),
    'switch (0) { case A.C: }',
  ],
  constantNoLonger: [
    open('public static final int C = 1;'),
    open('public static final int C = "".length();'),
    'switch (0) { case A.C: }',
  ],
  enumConstantRemoved: ['public enum A { X, Y }', 'public enum A { X }', 'A.Y.name();'],
  enumConstantAdded: ['public enum A { X }', 'public enum A { X, Y }', 'switch (A.X) { case X: }'],
  elementAdded: ['public @interface A {}', 'public @interface A { int size(); }', '@A int n;'],
  elementWithDefault: ['public @interface A {}', 'public @interface A { int size() default 1; }', '@A int n;'],
  defaultLost: ['public @interface A { int size() default 1; }', 'public @interface A { int size(); }', '@A int n;'],
};

/** Runs each client against the classpath, and compiles it anew. */
const JUDGE = `import java.io.*; import javax.tools.*;
public class Judge { public static void main(String[] args) throws Exception {
  for (int i = 2; i < args.length; i++) {
    try { Class.forName("clients." + args[i]).getMethod("use").invoke(null); }
    catch (Throwable e) { System.out.println(args[i] + " binary"); }
    String[] flags = { "-proc:none", "-d", args[1], args[0] + "/clients/" + args[i] + ".java" };
    if (ToolProvider.getSystemJavaCompiler().run(null, null, OutputStream.nullOutputStream(), flags) != 0)
      System.out.println(args[i] + " source");
  } } }`;

const library = (side) =>
  Object.fromEntries(
    Object.entries(CASES).flatMap(([name, texts]) =>
      texts[side]
        .split(' | ')
        .map((text) => [`${name}/${/(?:class|interface|enum) (\w+)/.exec(text)[1]}.java`, `package ${name}; ${text}`]),
    ),
  );

testWith('jdk')('the JVM and javac agree with what each change is said to break', async () => {
  const names = Object.keys(CASES);
  const [old, now] = [compile(library(0)), compile(library(1))];
  const sources = Object.fromEntries(
    names.map((name) => [
      `clients/${name}.java`,
      `package clients; import ${name}.*; public class ${name} { public static void use() { ${CASES[name][2]} } }`,
    ]),
  );
  const clients = compile({ ...sources, 'Judge.java': JUDGE }, '-cp', old);
  const judge = (classes) =>
    run('java', ['-cp', classes + delimiter + clients, 'Judge', folderWith(sources), folderWith(), ...names]).output;
  expect(judge(old)).toBe('');
  const found = judge(now).split('\n');
  const truth = names.map(
    (name) => `${name}: ${['binary', 'source'].filter((kind) => found.includes(`${name} ${kind}`))}`,
  );

  const inSources = [0, 1].map((side) => folderWith(library(side)));
  for (const [inputs, visibility] of [
    [[old, now], 'private'],
    [[old, now], 'protected'],
    [inSources, 'private'],
  ]) {
    const { changes } = await diff({ old: [inputs[0]], new: [inputs[1]], visibility });
    const of = (name) => changes.filter((each) => each.class.startsWith(`${name}.`));
    expect(
      names.map(
        (name) =>
          `${name}: ${['binary', 'source'].filter((kind) => of(name).some(({ breaks }) => breaks.includes(kind)))}`,
      ),
    ).toEqual(truth);
    expect(names.filter((name) => of(name).length === 0)).toEqual(visibility === 'private' ? [] : ['privateRemoved']);
  }
});
