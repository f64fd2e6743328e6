import { describe, expect, test } from 'vitest';
import { SiteLoader } from '../../../src/commands/site-loader.js';
import { toText } from '../../../src/comments/to-text.js';
import { memberKey } from '../../../src/model/members.js';
import { outline } from '../../support/jars.js';
import { compileStubs, errorsIn, sourceList } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, checkFiles, checkInputs, folderWith, once, writeFiles } from '../../support/project.js';
import { libraryJar, run } from '../../support/tools.js';

const inPackage = (name, code) =>
  `package ${name};\nimport java.util.*;\nimport lombok.*;\nimport lombok.experimental.*;\n${code}`;
const CLASSES = {
  Oven: `@Getter @Setter public class Oven {
  /**
   * How hot it is. See {@link #getTimer()}.
   * @param heat the degrees to reach
   * @return the degrees now
   * @since 2
   */
  private int heat;
  /**
   * The timer.
   *
   * -- GETTER --
   * Reads the timer.
   * @return seconds
   *
   * -- SETTER --
   * Winds the timer.
   * @param timer seconds
   */
  @Setter(AccessLevel.PROTECTED) protected long timer;
  private boolean lit, isClean;
  private Boolean empty;
  private final String make = "";
  private static int count;
  /** All ovens. */
  @Getter @Setter private static List<Oven> all;
  @Getter(AccessLevel.NONE) @NonNull private String uRL = "";
  /** @deprecated Use the timer. */
  @Deprecated private int bell;
  /** @deprecated Gone. */
  private int horn;
  private int $inner, tray, rack;
  @Getter(lazy = true) private final String manual = "a".trim();
  public int gettray() { return 0; }
  public void setTray(String... names) {}
  @Tolerate public void setRack(String name) {}
}`,
  Recipe: `@Data public class Recipe<T extends Comparable<T>> {
  /** Its name. */
  private final String name;
  @NonNull private T key;
  private final int pages = 1;
  private int stars;
}`,
  Spoon:
    '@Data(staticConstructor = "of") public final class Spoon<T> { private final T size; @Override public String toString() { return ""; } }',
  Bowl: `@Value @With public class Bowl {
  /**
   * Its width.
   * @param width in inches
   */
  int width;
  /** Its depth. */
  @NonFinal @PackagePrivate boolean isDeep;
  public String glaze = "none".trim();
  static int made;
}`,
  Pan: '@NoArgsConstructor(access = AccessLevel.PROTECTED) @RequiredArgsConstructor(staticName = "named") @AllArgsConstructor @ToString @EqualsAndHashCode public class Pan { @NonNull String name; int size; public Pan(char c) {} }',
  Heat: '@Getter @RequiredArgsConstructor public enum Heat { LOW(1); /** The mark. */ private final int mark; }',
  Whisk: `@Accessors(fluent = true) @Getter @Setter public class Whisk {
  /** Its speed. */
  int speed;
  @Accessors(chain = false) boolean on;
  @Accessors(prefix = {"m", "_"}, fluent = false, chain = true, makeFinal = true) int mLoops, _wires;
  @Setter public static class Handle { int length; }
}`,
  Cups: '@UtilityClass public class Cups { /** One cup. */ public final int ML = 240; public int of(int ml) { return 0; } public class Unit {} }',
  Menu: `@Value @Builder(toBuilder = true) public class Menu<T> {
  /**
   * The title.
   * @param title what it is called
   * @return its name
   */
  @NonNull String title;
  @Builder.Default int price = 5;
  /** The dishes. */
  @Singular List<T> dishes;
  @Singular("wine") Set<? extends Number> cellar;
  @Singular Map<String, Integer> entries;
  public static MenuBuilder<String> plain() { return null; }
}`,
  Order: `@Data public class Order {
  private int table;
  /**
   * Takes an order.
   * @param table where it goes
   * @param note for the cook
   * @throws Exception if it is late
   */
  @Builder(builderClassName = "Pad", builderMethodName = "pad", buildMethodName = "send", setterPrefix = "with", access = AccessLevel.PROTECTED)
  Order(int table, String note) throws Exception {}
  @Builder public static <K> ArrayList<K> repeat(K item) { return null; }
}`,
  Table: `@Builder @FieldDefaults(level = AccessLevel.PROTECTED, makeFinal = true) public class Table {
  int legs, seats;
  /** Sets tables. */
  public static class TableBuilder { public TableBuilder legs(int count) { return this; } }
}`,
  Crumb: '@Builder @With public record Crumb(int size, String of) {}',
};
const SOURCES = {
  ...Object.fromEntries(
    Object.entries(CLASSES).map(([name, code]) => [`kitchen/${name}.java`, inPackage('kitchen', code)]),
  ),
  'lombok.config': 'config.stopBubbling = true\nlombok.accessors.chain = true\nclear lombok.accessors.chain\n',
  'cellar/lombok.config':
    'lombok.accessors.chain=true\nlombok.accessors.prefix += f\nlombok.getter.noIsPrefix = true\nlombok.builder.className = Maker\n',
  'cellar/Cask.java': inPackage('cellar', '@Data @Builder public class Cask { boolean fFull; int fAge; }'),
};

const sources = once(() => folderWith(SOURCES));

/** Each declaration as a line of Java, with its texts. */
function factsOf({ api }) {
  const text = (comment) => comment && toText(comment.nodes);
  const facts = {};
  for (const owner of api.classes.values()) {
    const [header, ...lines] = outline(owner).map((line) => line.replace('@Tolerate ', ''));
    facts[owner.name] = { header };
    for (const [position, member] of owner.members.entries()) {
      const { docs, returns, parameters = [] } = member;
      facts[`${owner.name}#${memberKey(member)}`] = {
        declaration: lines[position],
        texts: [
          docs.description,
          docs.deprecated,
          docs.since,
          returns,
          ...parameters.map((each) => each.description),
        ].map(text),
      };
    }
  }
  return facts;
}

describe('Lombok', () => {
  testWith('lombok')("members and texts are those of delombok's output", async () => {
    const plain = folderWith();
    const result = run('java', [
      '-jar',
      libraryJar('lombok'),
      'delombok',
      sources(),
      '-d',
      plain,
      '-f',
      'generated:skip',
    ]);
    expect(result.output).not.toMatch(/error/);
    const ours = await checkInputs([sources()]);
    expect(ours.places).toEqual([]);
    expect(factsOf(ours)).toEqual(factsOf(await checkInputs([plain])));
  });

  testWith('lombok')('the members of the compiled classes get those texts, and the stubs compile', async () => {
    const classes = folderWith();
    const compiled = run('javac', ['-cp', libraryJar('lombok'), '-d', classes, sourceList(sources())]);
    expect(compiled.status, compiled.output).toBe(0);
    const both = await checkInputs([classes, sources()], { visibility: 'protected' });
    const alone = await buildInputs([sources()], { visibility: 'protected' });
    const descriptions = (checked) =>
      Object.fromEntries(Object.entries(factsOf(checked)).map(([key, { texts }]) => [key, texts]));
    expect(both.places).toEqual([]);
    expect(descriptions(both)).toEqual(descriptions(alone));
    expect(errorsIn(compileStubs(alone.out))).toEqual([]);
  });

  test('serve reads a changed lombok.config', async () => {
    const root = folderWith({ 'a/Jug.java': 'package a;\n@lombok.Getter public class Jug { int size; }' });
    const loader = new SiteLoader();
    const keys = async () => (await loader.load({ inputs: [root] })).api.classes.get('a.Jug').members.map(memberKey);
    expect(await keys()).toContain('getSize()');
    writeFiles(root, { 'lombok.config': 'lombok.accessors.fluent = true\n' });
    expect(await keys()).toContain('size()');
  });

  test('an annotation that is not followed is named once, and nothing is invented or called missing', async () => {
    const checked = await checkFiles({
      'a/Jug.java':
        'package a;\n/** See {@link #builder()}. */\n@lombok.experimental.SuperBuilder public class Jug { int size; }',
      'a/Mug.java': 'package a;\nimport lombok.experimental.SuperBuilder;\n@SuperBuilder public class Mug { }',
      'a/Own.java': 'package a;\nimport lombok.*;\nimport b.Value;\n@Value public class Own { int size; }',
    });
    const named = checked.diagnostics.filter(({ code }) => code === 'lombok-not-followed');
    expect({
      faults: checked.places,
      named: named.map(({ line, message }) => `${line} ${/@\w+/.exec(message)}`),
    }).toEqual({ faults: [], named: ['3 @SuperBuilder'] });
    expect({ jug: checked.keys('a.Jug'), own: checked.keys('a.Own') }).toEqual({
      jug: ['size'],
      own: ['size', '<init>()'],
    });
  });
});
