import type { CommentContext } from '../../comments/context.js';
import type { Javadoc } from '../../comments/javadoc/index.js';
import { readJavadoc } from '../../comments/javadoc/index.js';
import type { Outline, TypeScope } from '../../formats/java-source/outline.js';
import type { SourceUnit } from '../../formats/java-source/unit.js';
import type { JavaType } from '../../java/types.js';
import type { ClassDoc } from '../../model/api.js';
import type { LocatedText } from '../../model/location.js';
import type { InputContext } from '../input.js';
import { commentSettings } from '../input.js';
import { describe } from './describe.js';
import type { WrittenDeclaration } from './read-class.js';
import type { Workspace } from './workspace.js';
import { missingImportsOf } from './workspace.js';

/** Reads the comments of one source file, and of the files beside it, with the names that it has in scope. */
export class CommentReader {
  private readonly lacksImports = new Map<Outline, boolean>();

  constructor(
    private readonly workspace: Workspace,
    private readonly snippets: (packageName: string, path: string) => LocatedText | undefined,
    private readonly context: InputContext,
  ) {}

  /** With `///`, or with asterisks. */
  read(
    comment: { text: LocatedText; isMarkdown: boolean },
    scope: TypeScope,
    className?: string,
    member?: string,
  ): Javadoc {
    return readJavadoc(comment.text, this.contextFor(scope, className, member, comment.isMarkdown));
  }

  describe(unit: SourceUnit, owner: ClassDoc, { declaration, node, scope }: WrittenDeclaration): void {
    const comment = unit.commentOf(node);
    if (!comment) return;
    const member = 'value' in declaration ? declaration.name : undefined;
    const resolveType = ({ value }: LocatedText): JavaType => this.workspace.types.named(value.split('.'), scope);
    describe(declaration, this.read(comment, scope, owner.name, member), resolveType, this.context.reporter);
  }

  private mayLackImports(outline: Outline): boolean {
    const lacks =
      this.lacksImports.get(outline) ?? missingImportsOf(outline, this.workspace.surroundings.index).length > 0;
    this.lacksImports.set(outline, lacks);
    return lacks;
  }

  private contextFor(
    scope: TypeScope,
    className: string | undefined,
    member: string | undefined,
    isMarkdown: boolean,
  ): CommentContext {
    const { workspace, context } = this;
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
        typeNamed: (name) => workspace.types.named(name.split('.'), scope),
        isDeclared: (name) => workspace.find(name) !== undefined,
        mayLackImports: this.mayLackImports(scope.outline),
      },
    };
  }
}
