import { expect } from 'vitest';
import { compileStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildFiles } from '../../support/project.js';

const test = testWith('jdk');

/** A source file whose imports from `dep` no input describes. */
const source = (missing, body) =>
  `package q; import java.lang.annotation.*; import java.util.*; import java.util.function.*;
  ${missing.replace(/\w+/g, 'import dep.$&;')} ${body}`;

test('placeholder annotations suit all their uses', async () => {
  const { out, read } = await buildFiles({
    'q/Oven.java': source(
      'Heat Tags Hook Spot Mode Limits Note Speed Marks Plain Tool Whisk',
      `public interface Oven {
        @Heat(to = 9, step = 1, key = 'c') @Tags({}) @Hook(at = @Spot("top"), mode = Mode.FAN) void warm();
        @Heat(to = 9000000000L, step = 0.5, key = 70000) @Tags(3) @Hook void roast();
        @Heat(to = Limits.MOST) @Tags({1, 2L}) @Hook(mode = {Mode.GRILL}, own = @Own(size = 1)) void bake();
        @Note("a") @Note("b") List<@Note("c") @Note("d") String> notes();
        @Own(size = Limits.SIZE, label = Limits.LABEL, tool = Whisk.class) void stir();
        @Heat(to = Oven.UNKNOWN) void guess();
        int UNKNOWN = Limits.MOST + 1;
        @Repeatable(Marks.class) @Retention(RetentionPolicy.RUNTIME) @interface Mark {}
        @interface Own {
          int size();
          String label() default Limits.NONE;
          Speed speed() default Speed.SLOW;
          Plain plain() default @Plain;
          Class<? extends Tool> tool() default Tool.class;
        }
      }`,
    ),
  });
  expect(compileStubs(out).errors).toEqual([]);
  expect(read('placeholders/dep/Heat.java').match(/\w+ \w+\(\)/g)).toEqual(['long to()', 'double step()', 'int key()']);
  expect(read('placeholders/dep/Tags.java')).toContain('long[] value()');
  expect(read('placeholders/dep/Hook.java')).toContain('Mode[] mode()');
  const stub = read('stubs/q/Oven.java');
  for (const kept of ['@Heat(to = Limits.MOST)', '@Note("b")', '@Note("d")', 'Limits.LABEL'])
    expect(stub).toContain(kept);
  expect(stub).not.toContain('Oven.UNKNOWN');
});

test('placeholders get the supertypes that bounds, overrides and throws clauses imply', async () => {
  const { out, read } = await buildFiles({
    'q/Rack.java': source(
      'Weight Tin Store Jam Smoke Fire Bread Food Fresh Loaf Crumb Base Task Odd Jar Seal',
      `public class Rack<C extends Comparable<? super C>> extends Base {
        static class Shelf<K, S extends Store<K>> {}
        static class Alarm<E extends java.io.IOException> {}
        static class Exact<S extends Store<String>> {}
        static class Other<S extends Store<Integer>> {}
        record Slot(Rack<Weight> rack) {}
        <K> Shelf<K, Tin<K>> tins() { return null; }
        <X extends Jam> void push() throws X, Smoke {}
        Alarm<Smoke> alarm;
        Exact<Odd> exact;
        Other<Odd> other;
        static class Loose<S extends Seal<?>> { Loose(Loose<S> next) {} }
        static class Pot extends Jar implements Seal<String> {}
        static class Pots extends Loose<Jar> { Pots() { super(null); } }
        interface Baker extends Supplier<Food> { Bread get(); List<? extends Food> rest(); }
        interface Seller { Fresh get(); }
        interface Shop extends Baker, Seller { Loaf get(); List<Crumb> rest(); }
        @FunctionalInterface interface Job extends Task {}
        static class Burnt extends Fire {}
        void burn() throws Burnt {}
      }`,
    ),
  });
  expect(compileStubs(out).errors).toEqual([]);
  expect(read('placeholders/dep/Weight.java')).toContain('Weight implements Comparable<Weight>');
  expect(read('placeholders/dep/Tin.java')).toContain('Tin<T> extends Store<T>');
  expect(read('stubs/q/Rack.java')).toContain('Rack.Shelf<K, Tin<K>> tins()');
});

test('a name that a source does not resolve keeps its spelling', async () => {
  const { out, read } = await buildFiles({
    'q/Bin.java': `package q; import dep.*; import other.*; import java.util.*;
      /** See {@link #put(Can, Can.Lid[])}. */
      public abstract class Bin<L extends Liner> extends AbstractSet<Can> {
        public boolean addAll(Collection<? extends Can> cans) { return false; }
        public abstract List<Can> put(Can can, Can.Lid[] lids);
        <M extends Liner> void line(Bin<M> bin, M liner) {}
      }`,
    'r/Skip.java': `package r; import dep.*; import other.*; import java.util.*;
      public abstract class Skip extends q.Bin<Sack> { public boolean addAll(Collection<? extends Can> cans) { return true; } }`,
  });
  expect(compileStubs(out, '-Xdoclint:reference/private').errors).toEqual([]);
  expect(read('stubs/q/Bin.java')).toContain('List<Can> put(Can can, Can.Lid[] lids);');
  expect(read('stubs/q/Bin.java')).toContain('{@link #put(Can, Can.Lid[])}');
  expect(read('stubs/q/Bin.java')).toContain('that Can is in its package');
});
