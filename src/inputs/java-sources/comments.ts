import type { CommentContext } from '../../comments/context.js';
import type { Javadoc } from '../../comments/javadoc/index.js';
import { readJavadoc } from '../../comments/javadoc/index.js';
import type { Outline, TypeScope } from '../../formats/java-source/outline.js';
import type { SourceIndex } from '../../formats/java-source/source-index.js';
import type { SourceUnit } from '../../formats/java-source/unit.js';
import type { JavaType } from '../../java/types.js';
import type { ClassDoc } from '../../model/api.js';
import type { LocatedText } from '../../model/location.js';
import { getOrCompute } from '../../util/maps.js';
import type { InputContext } from '../input.js';
import { commentSettings } from '../input.js';
import { describe } from './describe.js';
import type { WrittenDeclaration } from './read-class.js';

/** Reads the comments of one source file, and of the files beside it, with the names that it has in scope. */
export class CommentReader {
  private readonly lacksImports = new WeakMap<Outline, boolean>();

  constructor(
    private readonly sources: SourceIndex,
    private readonly snippets: (packageName: string, path: string) => LocatedText | undefined,
    private readonly context: InputContext,
    /** Whether class files, sources or the JDK have this package, so that all its classes are known. */
    private readonly isListed: (packageName: string) => boolean,
  ) {}

  /** Reads a comment in javadoc's HTML or in its Markdown. */
  read(
    comment: { text: LocatedText; isMarkdown: boolean },
    scope: TypeScope,
    className?: string,
    member?: string,
  ): Javadoc {
    return readJavadoc(comment.text, this.contextFor(scope, className, member, comment.isMarkdown));
  }

  describe(unit: SourceUnit, owner: ClassDoc, { declaration, node, scope, choose }: WrittenDeclaration): void {
    const comment = unit.commentOf(node);
    if (!comment) return;
    const member = 'value' in declaration ? declaration.name : undefined;
    const resolveType = ({ value }: LocatedText): JavaType => this.sources.types.names.named(value.split('.'), scope);
    const read = (text: LocatedText): Javadoc => this.read({ ...comment, text }, scope, owner.name, member);
    describe(declaration, choose ? choose(comment.text, read) : read(comment.text), resolveType, this.context.reporter);
  }

  private hasUnknownWildcard({ imports }: Outline): boolean {
    const { types } = this.sources;
    return imports.some(({ segments, isWildcard, isModule }) => {
      if (isModule) return !/^(java|jdk)$/.test(segments[0] ?? '');
      return (
        isWildcard &&
        !this.isListed(segments.join('.')) &&
        !types.inheritance.classes.find(types.names.qualified(segments) ?? '')?.isComplete
      );
    });
  }

  private contextFor(
    scope: TypeScope,
    className: string | undefined,
    member: string | undefined,
    isMarkdown: boolean,
  ): CommentContext {
    const { sources, context } = this;
    const { packageName } = scope.outline;
    const { reporter, trustHtml, tags, findSnippet } = commentSettings(context);
    return {
      reporter,
      trustHtml,
      tags,
      member,
      isMarkdown,
      scope: { packageName, className },
      findSnippet: (path) => this.snippets(packageName, path) ?? findSnippet?.(path),
      file: {
        typeNamed: (name) => sources.types.names.named(name.split('.'), scope),
        isDeclared: (name) => sources.declares(name) && !sources.find(name)?.file.isOnClasspath,
        mayLackImports: getOrCompute(this.lacksImports, scope.outline, () => this.hasUnknownWildcard(scope.outline)),
      },
    };
  }
}
