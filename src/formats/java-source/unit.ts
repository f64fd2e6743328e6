import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf, quoted } from '../../diagnostics/wording.js';
import type { SourceFile } from '../../io/source-file.js';
import type { LocatedText, Location } from '../../model/location.js';
import { findFaults } from './damage.js';
import { textOfDocComment } from './doc-comments.js';
import type { Range, SyntaxNode } from './node.js';
import type { Outline } from './outline.js';
import { outlineOf } from './outline.js';
import type { JavaParser, SyntaxTree } from './parser.js';
import { MAX_SYNTAX_DEPTH } from './parser.js';
import type { Skeleton } from './skeleton.js';
import { offsetInSource, skeletonOf } from './skeleton.js';

/** The declarations of one source file, without the code of its methods. */
export class SourceUnit {
  readonly outline: Outline;

  private constructor(
    readonly source: SourceFile,
    private readonly skeleton: Skeleton,
    readonly root: SyntaxNode,
  ) {
    this.outline = outlineOf(root);
  }

  /** A syntax error is a warning, and the unit then has the declarations that could still be read. */
  static parse(source: SourceFile, parser: JavaParser, reporter: Reporter): SourceUnit | undefined {
    const skeleton = skeletonOf(source.text);
    return SourceUnit.of(source, skeleton, parser.parse(skeleton.text, false), reporter);
  }

  /** Starts to parse the sources on other threads. Each gets a function to call once, in place of `parse`. */
  static parseAhead<Key>(
    sources: ReadonlyMap<Key, SourceFile>,
    parser: JavaParser,
  ): Map<Key, (reporter: Reporter) => SourceUnit | undefined> {
    const scanned = [...sources].map(([key, source]) => ({ key, source, skeleton: skeletonOf(source.text) }));
    const texts = scanned.map(({ skeleton }) => skeleton.text);
    const treeAt = parser.parseAhead(texts, false);
    return new Map(
      scanned.map(({ key, source, skeleton }, index) => [
        key,
        (reporter) => SourceUnit.of(source, skeleton, treeAt(index), reporter),
      ]),
    );
  }

  private static of(
    source: SourceFile,
    skeleton: Skeleton,
    { root, hasErrors, isTooDeep }: SyntaxTree,
    reporter: Reporter,
  ): SourceUnit | undefined {
    if (isTooDeep) {
      const message = `The declarations are nested more than ${countOf(MAX_SYNTAX_DEPTH, 'level')} deep. The file is not read.`;
      reporter.warn({ code: 'too-deep', at: { file: source.name }, message });
      return undefined;
    }
    const unit = new SourceUnit(source, skeleton, root);
    for (const offset of skeleton.unbalanced) {
      const message = 'The braces of this block do not match. It is taken to end where its indent does.';
      reporter.warn({ code: 'syntax-error', at: source.locate(offset, 1), message });
    }
    for (const { offset, missing } of hasErrors ? findFaults(root, skeleton.text) : []) {
      const message = `${missing ? `Expected ${quoted(missing)} here.` : 'This is not valid Java.'} The declarations around it are read as far as they can be.`;
      reporter.warn({ code: 'syntax-error', at: unit.locate({ start: offset, end: offset + 1 }), message });
    }
    const stray = hasErrors ? undefined : root.firstOf('method_declaration');
    if (stray) {
      const message = 'This method stands outside any class, so it gets no page.';
      reporter.warn({ code: 'skipped-file', at: unit.locate({ start: stray.start, end: stray.start + 1 }), message });
    }
    return unit;
  }

  locate({ start, end }: Range): Location {
    return this.source.locate(offsetInSource(this.skeleton, start), end - start);
  }

  commentOf(declaration: SyntaxNode): { text: LocatedText; isMarkdown: boolean } | undefined {
    const comment = this.skeleton.docComments.get(declaration.start);
    return comment && { text: textOfDocComment(this.source, comment), isMarkdown: comment.isMarkdown };
  }
}
