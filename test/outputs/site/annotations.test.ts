import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mainText, memberSections, visibleText } from '../../support/html.js';
import { testWith } from '../../support/needs.js';
import { buildFiles, buildInputs, folderWith, once } from '../../support/project.js';
import { run } from '../../support/tools.js';

const rowsOf = (html) => [...html.matchAll(/^<li.*"row-name".*$/gm)].map(([row]) => visibleText(row));
const detailOf = (html, id) => visibleText(memberSections(html).get(id));

describe('nullability', () => {
  const shelf = (imports, mark) => `package a; ${imports}
    public class Shelf {
      private Shelf() {}
      ${mark} public String label;
      ${mark} public <T> T take(${mark} String name, int count, ${mark} String... more) { return null; }
    }`;
  const rows = (mark) => [
    `${mark} String label`,
    'private Shelf()',
    `<T> ${mark} T take(${mark} String name, int count, ${mark} String... more)`,
  ];

  test.each([
    ['import org.jspecify.annotations.Nullable;', '@Nullable'],
    ['import org.jetbrains.annotations.*;', '@NotNull'],
    ['import javax.annotation.*; import other.library.*;', '@CheckForNull'],
    ['import jakarta.annotation.Nonnull;', '@Nonnull'],
    ['import lombok.*;', '@NonNull'],
  ])('of an unknown class is in the summary: %s', async (imports, mark) => {
    const { page } = await buildFiles({ 'a/Shelf.java': shelf(imports, mark) });
    expect(rowsOf(page('a/Shelf.html'))).toEqual(rows(mark));
    expect(detailOf(page('a/Shelf.html'), 'label')).toBe(`label public ${mark} String label`);
  });

  for (const targets of ['TYPE_USE', 'FIELD, METHOD, PARAMETER', 'TYPE_USE, FIELD, METHOD, PARAMETER']) {
    testWith('jdk')(`for ${targets} is shown once, from sources, class files and both`, async () => {
      const sources = folderWith({ 'a/Shelf.java': shelf('import n.Nullable;', '@Nullable') });
      const library = folderWith({
        'n/Nullable.java': `package n; import static java.lang.annotation.ElementType.*;
          @java.lang.annotation.Target({${targets}}) public @interface Nullable {}`,
      });
      const compiled = folderWith();
      const files = [join(sources, 'a/Shelf.java'), join(library, 'n/Nullable.java')];
      run('javac', ['-parameters', '-d', compiled, ...files]);
      rmSync(join(compiled, 'n'), { recursive: true });
      for (const inputs of [[sources, library], [compiled], [compiled, sources]]) {
        const { page } = await buildInputs(inputs);
        expect(rowsOf(page('a/Shelf.html'))).toEqual(rows('@Nullable'));
      }
    });
  }
});

test('annotations for tools are left out, and others stay', async () => {
  const { page } = await buildFiles({
    'a/package-info.java': '@SuppressWarnings("all") package a;',
    'a/Bin.java': `package a; import lombok.*; import other.*; import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
      @ToString @lombok.EqualsAndHashCode @Kept public class Bin {
        @SneakyThrows @SuppressFBWarnings("X") @Kept public void fill(@SuppressFBWarnings @Kept int level) {}
      }`,
  });
  expect(mainText(page('a/Bin.html'))).toContain('class Bin @Kept public class Bin');
  expect(detailOf(page('a/Bin.html'), 'fill(int)')).toBe('fill @Kept public void fill(@Kept int level)');
  expect(page('a/package-summary.html')).not.toContain('class="signature"');
});

describe('marks', () => {
  const built = once(() =>
    buildFiles({
      'a/lab/package-info.java': '@ApiStatus.Experimental package a.lab; import org.jetbrains.annotations.ApiStatus;',
      'a/lab/Flask.java': 'package a.lab; public class Flask {}',
      'a/old/package-info.java': '/** Old.\n@deprecated Use the lab. */ @Deprecated package a.old;',
      'a/old/Jar.java': 'package a.old; public class Jar {}',
      'a/Pump.java': `package a; import org.jetbrains.annotations.*; import com.google.common.annotations.*;
        @Beta public interface Pump {
          @ApiStatus.Internal int RATE = 2;
          @ApiStatus.Internal void prime();
          @org.gradle.api.tasks.Internal void rest();
          /** Spins.\n@deprecated Use {@link #prime}. It is quieter. */ void spin();
          /** Stops.\n@deprecated It leaks. Use {@link #rest}. */ @Deprecated(forRemoval = true) void stop();
          /** Turns. */ @Deprecated void turn();
        }`,
    }),
  );

  test('a summary has them, and says what replaces a deprecated member', async () => {
    expect(rowsOf((await built()).page('a/Pump.html'))).toEqual([
      'static final int RATE Internal',
      'void prime() Internal',
      'void rest()',
      'void spin() Deprecated Use prime().',
      'void stop() Deprecated for removal It leaks. Use rest().',
      'void turn() Deprecated Turns.',
    ]);
  });

  test.each([
    ['a/Pump.html', 'public interface Pump Beta. It may change'],
    ['a/Pump.html', 'void prime() Internal. It is not meant'],
    ['a/Pump.html', 'Deprecated for removal. It leaks.'],
    ['a/lab/package-summary.html', 'package a.lab Experimental. It may change'],
    ['a/lab/Flask.html', 'public class Flask Experimental. It may change'],
    ['index.html', 'a.lab Experimental'],
    ['allclasses-index.html', 'Pump a Beta'],
    ['constant-values.html', 'Pump.RATE = 2 Internal'],
    ['index-files/index-p.html', 'prime() in Pump Internal'],
    ['deprecated-list.html', 'Packages a.old Deprecated Use the lab.'],
  ])('%s says "%s"', async (path, text) => {
    expect(mainText((await built()).page(path))).toContain(text);
  });
});

test('the members of an interface have the modifiers that javadoc gives them', async () => {
  const { page } = await buildFiles({
    'a/Door.java': `package a; public abstract interface Door {
      int WIDTH = 1;
      public abstract void open();
      default void shut() {}
      private void creak() {}
      abstract class Frame { public abstract void fit(); }
      @interface Sign { String text(); }
    }`,
  });
  const signatures = (path) =>
    [...page(path).matchAll(/<div class="signature">(.*?)<\/div>/gs)].map(([, html]) => visibleText(html));
  expect(signatures('a/Door.html')).toEqual([
    'public interface Door',
    'static final int WIDTH',
    'void open()',
    'default void shut()',
    'private void creak()',
  ]);
  expect(rowsOf(page('a/Door.html'))).toContain('void open()');
  expect(signatures('a/Door.Sign.html')).toEqual(['public static @interface Door.Sign', 'String text()']);
  expect(signatures('a/Door.Frame.html')).toContain('public abstract void fit()');
});
