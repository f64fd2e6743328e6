import { compile } from './jars.js';
import { once } from './project.js';

/** Class files for docs and access rules to be held against. */
export const boxClasses = once(() =>
  compile({
    'p/Box.java': `package p;
      public class Box<T> extends Base {
        public static final int MASK = -1, SIZE = 3; private final long id = System.nanoTime(); java.util.List<String> tags;
        public void put(T item, int count) {} public void put() {} public int weight() { return 0; }
        protected void seal() {} private static final class Lid {}
      }`,
    'p/Base.java': 'package p; public class Base { public void close() {} protected void seal() {} }',
    'p/Kind.java': 'package p; public enum Kind { A }',
  }),
);
