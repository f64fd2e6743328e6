// Small inputs that use much of each format, and that all describe the class p.Box.

export const BOX_SOURCE = `package p;
import java.lang.annotation.*;
import java.util.*;
@Box.Mark(name = "lid", sizes = {1, 2}, kind = ElementType.TYPE, type = int[].class, inner = @Deprecated)
public abstract class Box<T extends Number & Comparable<T>> extends AbstractList<T> implements Comparable<Box<T>> {
  public static final int OPEN = 1, SHUT = 2;
  public static final double RATIO = 0.5;
  public static final char SIGN = 'x';
  public static final String NAME = "bo\\u00e4x";
  protected Map<String, ? super @Use T[]> slots;
  public <X extends Exception> int put(@Deprecated T item, int mode, long... rest) throws X { Runnable r = () -> {}; return mode; }
  public int compareTo(Box<T> other) { return 0; }
  public class Lid { public Lid(T item) {} }
  public enum Side { LEFT { }, RIGHT }
  public record Size(int width, List<String> names) {}
  @Target(ElementType.TYPE_USE) public @interface Use {}
  public @interface Mark { String name() default ""; int[] sizes(); ElementType kind(); Class<?> type(); Deprecated inner(); }
}`;

export const BOX_TINY = `tiny\t2\t0\tofficial\tnamed
\tescaped-names
c\ta\tp/Box
\tc\tHolds {@code things}.\\nAnd more.
\tf\tI\ta\tOPEN
\t\tc\tOpen.
\tf\tI\tb\tSHUT
\tm\t(La$b;I[J)I\ta\tput
\t\tc\tPuts it in.
\t\tp\t2\t\tmode
\t\t\tc\tHow.
\t\tv\t4\t0\t1\t\tcount
c\ta$b\tp/Box$Lid
\tm\t(La;)V\t<init>\t<init>
`;

export const RULES = {
  'a.unpick': `unpick v4
#: The modes.
group int modes
\t@flags
\tp.Box.OPEN
\tp.Box.SHUT:int
\t1 << 4 # shifted
target_field p.Box SHUT I modes
target_method p.Box put (Lp/Box$Lid;I[J)I
\tparam 1 modes
\treturn modes
`,
  'b.unpick': `v2
flag modes p/Box OPEN
constant modes p/Box SHUT 2 I
target_method p/Box put (Lp/Box$Lid;I[J)I
\tparam 1 modes
`,
  'a.classtweaker': `classTweaker v2 named
accessible class p/Box$Lid # why
transitive-extendable method p/Box put (Lp/Box$Lid;I[J)I
mutable field p/Box OPEN I
inject-interface p/Box java/lang/Comparable<Ljava/util/List<+Lp/Box;>;>
`,
  'accesstransformer.cfg': `public-f p.Box$Lid
protected+f p.Box OPEN # why
public p.Box put(Lp/Box$Lid;I[J)I
public p.Box *()
`,
  'interfaces.json': '{ "p/Box": ["java/lang/Comparable<java.util.List<? extends p.Box>>", "java/io/Serializable"] }',
};

export const JAVADOC = String.raw`Holds {@link Box#put(int) one} or {@code a<b>{c}}, &amp; {@value #MAX}.
<p>See <a href="https://example.org/a" id="x">this</a>: {@index box what} {@literal @}
<table><caption>A</caption><tr><td>1</td></tr></table><pre>{@code @A int b;}</pre>
{@snippet lang=java id=use :
  int size = 64; // @replace regex="(\d++)(?<end>;)" replacement="$1$1" @highlight substring=size type=italic
  // @link regex='p[a-z]{2}(?=\()' target="#put" region=one :
  box.put(size);
  // @end region=one
}
@param <T> the {@linkplain java.util.List kind}
@see Box#MAX the most
@see "A book"
@deprecated Use {@summary nothing}.
@since 2`;

export const MARKDOWN = `Holds [Box], [one][#put(int)] and *some **more*** \`code\`, @(p.Box) or {@link Box}.

# Use
> - a [site](https://example.org "title") ![a](https://example.org/b.png)
>   1. <b>bold</b> &copy;

| A | B |
|---|--:|
| 1 | 2 |

~~~java
int a; // {@code b}
~~~
@param <T> the _kind_`;

export const CONSTANTS = String.raw`MAX = (int) (0x7f_ffL * 017 + 0b11 >>> 2) % 'a', B = true ? -MAX : ~(char) 1.5e3f;
  static final double C = 0x1.8p-3 / .5d;
  static final String D = "a\101\u0041\n" + C + '\'' + Box.B + """
    b \
    c""" + (1 < 2 && !false)`;
