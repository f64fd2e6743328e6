import { readFileSync } from 'node:fs';
import { Language, Parser, type Tree, type TreeCursor } from 'web-tree-sitter';
import { packageFile } from '../../io/package-files.js';
import type { DocComment } from './doc-comments.js';
import { docCommentAfter } from './doc-comments.js';
import { withEnumSemicolons } from './enum-semicolons.js';
import { expressionIn, isFalseCast, restoreExpressions, withNumbersFor } from './false-casts.js';
import { CLASS_BODIES, CODE_BLOCKS, PRIMITIVE_TYPES, SyntaxNode, setOf } from './node.js';

export interface SyntaxTree {
  root: SyntaxNode;
  /** The doc comments, each under the offset of the token that follows it. */
  docComments: Map<number, DocComment>;
  hasErrors: boolean;
  /** The tree is nested so deeply that a recursive walk would overflow the stack. */
  isTooDeep: boolean;
}

interface CopiedTree extends Omit<SyntaxTree, 'isTooDeep'> {
  depth: number;
  /** The cast expressions, in the order of the text. */
  casts: SyntaxNode[];
}

/** The walks over a tree recurse, and Node's stack holds little more than this. */
export const MAX_SYNTAX_DEPTH = 1000;

/** Separators are a third of all nodes, so leaving them out saves time. `<` and `>` stay where they are operators. */
const SEPARATORS = setOf(', ; . ( ) { } < > @ =');

const WORDS = setOf('identifier type_identifier visibility modifier');

/** What the grammar says of one type of node. */
interface NodeKind {
  type: string;
  /** A keyword or a sign, whose type is its text. */
  isToken: boolean;
  /** A name, keyword or primitive type, whose children add nothing to its text. */
  isWord: boolean;
  isCode: boolean;
  isSeparator: boolean;
  isClassBody: boolean;
}

function kindOf(type: string, isToken: boolean): NodeKind {
  return {
    type,
    isToken,
    isWord: isToken || WORDS.has(type) || PRIMITIVE_TYPES.has(type),
    isCode: CODE_BLOCKS.has(type) || type === 'array_initializer',
    isSeparator: SEPARATORS.has(type),
    isClassBody: CLASS_BODIES.has(type),
  };
}

const ERROR = kindOf('ERROR', false);

export class JavaParser {
  private readonly kinds: NodeKind[];

  private constructor(
    private readonly parser: Parser,
    private readonly language: Language,
  ) {
    this.kinds = language.types.map((type, id) => kindOf(type, !language.nodeTypeIsNamed(id)));
  }

  static async load(): Promise<JavaParser> {
    await Parser.init();
    const language = await Language.load(readFileSync(packageFile('dist/formats/java-source/java.wasm')));
    return new JavaParser(new Parser().setLanguage(language), language);
  }

  /**
   * With `withCode` off, blocks and array initialisers get no children. If the text has no syntax error, separators
   * are left out too, and so are the nodes below a word.
   */
  parse(text: string, withCode = true): SyntaxTree {
    // The grammar does not know that a lone carriage return ends a line comment, or that Ctrl-Z may end a file.
    const plain = text.replace(/\r(?!\n)/g, '\n').replace(/\cZ$/, ' ');
    const { root, docComments, hasErrors, depth } = this.parseWithoutFalseCasts(plain, text, withCode);
    return { root, docComments, hasErrors, isTooDeep: depth > MAX_SYNTAX_DEPTH && nestsTooDeep(root) };
  }

  close(): void {
    this.parser.delete();
  }

  /** The grammar reads `input`, and the nodes take their text from `text`, which has the same offsets. */
  private parseWithoutFalseCasts(input: string, text: string, withCode: boolean): CopiedTree {
    const tree = this.parseAndCopy(input, text, withCode);
    const expressions = tree.casts.filter(isFalseCast).map((cast) => expressionIn(cast, text));
    if (expressions.length === 0) return tree;
    const repaired = this.parseWithoutFalseCasts(withNumbersFor(expressions, input), text, withCode);
    restoreExpressions(expressions, repaired.root);
    return repaired;
  }

  private parseAndCopy(input: string, text: string, withCode: boolean): CopiedTree {
    let tree = this.treeOf(input);
    const hasErrors = tree.rootNode.hasError;
    const mended = hasErrors ? withEnumSemicolons(input) : input;
    if (mended !== input) {
      tree.delete();
      tree = this.treeOf(mended);
    }
    const cursor = tree.walk();
    try {
      return this.copy(cursor, text, withCode, hasErrors);
    } finally {
      cursor.delete();
      tree.delete();
    }
  }

  private treeOf(text: string): Tree {
    const tree = this.parser.parse(text);
    if (!tree) throw new Error('The Java parser has no grammar.');
    return tree;
  }

  /**
   * Copies tree-sitter's tree into plain objects, because each access to one of its nodes is a slow call into
   * WebAssembly.
   */
  private copy(cursor: TreeCursor, text: string, withCode: boolean, hasErrors: boolean): CopiedTree {
    const { fields } = this.language;
    const docComments = new Map<number, DocComment>();
    const root = new SyntaxNode(text, cursor.nodeType, undefined, 0, text.length);
    const open = cursor.gotoFirstChild() ? [root] : [];
    // The children of all open nodes share one list. A growing list for each node would take several times the memory.
    const waiting: SyntaxNode[] = [];
    const firstChildren = [0];
    const omitsDetails = !withCode && !hasErrors;
    const casts: SyntaxNode[] = [];
    let docComment: DocComment | undefined;
    let depth = 0;
    while (open.length > 0) {
      depth = Math.max(depth, open.length);
      const kind = this.kinds[cursor.nodeTypeId] ?? ERROR;
      const { type } = kind;
      if (type === 'block_comment' || type === 'line_comment') {
        docComment = docCommentAfter(docComment, text, cursor.startIndex, cursor.endIndex);
      } else if (omitsDetails && kind.isSeparator && open.at(-1)?.type !== 'binary_expression') {
        docComment = undefined;
      } else {
        const start = cursor.startIndex;
        const end = kind.isToken && omitsDetails ? start + type.length : cursor.endIndex;
        if (docComment) docComments.set(start, docComment);
        docComment = undefined;
        const node = new SyntaxNode(text, type, fields[cursor.currentFieldId] ?? undefined, start, end);
        waiting.push(node);
        if (type === 'cast_expression') casts.push(node);
        if (kind.isClassBody) for (const above of open) above.containsClass = true;
        const isSkipped = (kind.isWord && omitsDetails) || (kind.isCode && !withCode);
        if (!isSkipped && cursor.gotoFirstChild()) {
          open.push(node);
          firstChildren.push(waiting.length);
          continue;
        }
      }
      while (open.length > 0 && !cursor.gotoNextSibling()) {
        cursor.gotoParent();
        const parent = open.pop() ?? root;
        const children = waiting.splice(firstChildren.pop() ?? 0);
        if (children.length > 0) parent.children = children;
      }
    }
    return { root, docComments, hasErrors, depth, casts };
  }
}

/**
 * A chain such as `a + b + c` does not count as nesting: generated code has very long ones, so the walks use a loop.
 */
function nestsTooDeep(root: SyntaxNode): boolean {
  const waiting = [{ node: root, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, depth } = next;
    if (depth > MAX_SYNTAX_DEPTH) return true;
    const isChain = node.type === 'binary_expression' && !node.firstOf('&&') && !node.firstOf('||');
    for (const child of node.children) {
      waiting.push({
        node: child,
        depth: isChain && child.field === 'left' && !child.containsClass ? depth : depth + 1,
      });
    }
  }
  return false;
}
