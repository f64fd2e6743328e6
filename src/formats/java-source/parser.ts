import { readFileSync } from 'node:fs';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { packageFile } from '../../io/package-files.js';
import type { DocComment } from './doc-comments.js';
import { docCommentAfter } from './doc-comments.js';
import { CLASS_BODIES, CODE_BLOCKS, SyntaxNode } from './node.js';

export interface SyntaxTree {
  root: SyntaxNode;
  /** By the offset of the token that they stand before. */
  docComments: Map<number, DocComment>;
  hasErrors: boolean;
  /** Nothing may walk such a tree. */
  isTooDeep: boolean;
}

/** The walks over a tree recurse, and Node's stack holds little more than this. */
export const MAX_SYNTAX_DEPTH = 1000;

export class JavaParser {
  private constructor(
    private readonly parser: Parser,
    private readonly language: Language,
  ) {}

  static async load(): Promise<JavaParser> {
    await Parser.init();
    const language = await Language.load(readFileSync(packageFile('dist/formats/java-source/java.wasm')));
    return new JavaParser(new Parser().setLanguage(language), language);
  }

  /** With `withCode` off, blocks and array initialisers have no children. */
  parse(text: string, withCode = true): SyntaxTree {
    // The grammar does not know that a lone carriage return ends a line comment, or that Ctrl-Z may end a file.
    const tree = this.parser.parse(text.replace(/\r(?!\n)/g, '\n').replace(/\cZ$/, ' '));
    if (!tree) throw new Error('The Java parser has no grammar.');
    const cursor = tree.walk();
    try {
      return { ...this.copy(cursor, text, withCode), hasErrors: tree.rootNode.hasError };
    } finally {
      cursor.delete();
      tree.delete();
    }
  }

  close(): void {
    this.parser.delete();
  }

  /** Each look at a node of tree-sitter's is a call into WebAssembly, so the tree is copied out once. */
  private copy(cursor: TreeCursor, text: string, withCode: boolean): Omit<SyntaxTree, 'hasErrors'> {
    const { types, fields } = this.language;
    const docComments = new Map<number, DocComment>();
    const root = new SyntaxNode(text, cursor.nodeType, undefined, 0, text.length);
    const open: { node: SyntaxNode; children: SyntaxNode[] }[] = [];
    const enter = (node: SyntaxNode): boolean => {
      if (!cursor.gotoFirstChild()) return false;
      const children: SyntaxNode[] = [];
      node.children = children;
      open.push({ node, children });
      return true;
    };
    let docComment: DocComment | undefined;
    let depth = 0;
    enter(root);
    while (open.length > 0) {
      depth = Math.max(depth, open.length);
      const type = types[cursor.nodeTypeId] ?? 'ERROR';
      const { startIndex: start, endIndex: end } = cursor;
      if (type === 'block_comment' || type === 'line_comment') {
        docComment = docCommentAfter(docComment, text, start, end);
      } else {
        if (docComment) docComments.set(start, docComment);
        docComment = undefined;
        const node = new SyntaxNode(text, type, fields[cursor.currentFieldId] ?? undefined, start, end);
        open.at(-1)?.children.push(node);
        if (CLASS_BODIES.has(type)) for (const above of open) above.node.holdsClass = true;
        const isSkipped = !withCode && (CODE_BLOCKS.has(type) || type === 'array_initializer');
        if (!isSkipped && enter(node)) continue;
      }
      while (open.length > 0 && !cursor.gotoNextSibling()) {
        cursor.gotoParent();
        open.pop();
      }
    }
    return { root, docComments, isTooDeep: depth > MAX_SYNTAX_DEPTH && nestsTooDeep(root) };
  }
}

/** Generated code joins thousands of strings, so the walks follow such a chain in a loop, and its length does not count. */
function nestsTooDeep(root: SyntaxNode): boolean {
  const waiting = [{ node: root, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, depth } = next;
    if (depth > MAX_SYNTAX_DEPTH) return true;
    const isChain = node.type === 'binary_expression' && !node.firstOf('&&') && !node.firstOf('||');
    for (const child of node.children) {
      waiting.push({ node: child, depth: isChain && child.field === 'left' && !child.holdsClass ? depth : depth + 1 });
    }
  }
  return false;
}
