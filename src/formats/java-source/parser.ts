import type { DocComment } from './doc-comments.js';
import { docCommentAfter } from './doc-comments.js';
import { expressionIn, isFalseCast, restoreExpressions, withNumbersFor } from './false-casts.js';
import { type FlatTree, Grammar, NUMBERS_PER_NODE } from './grammar.js';
import { SyntaxNode } from './node.js';
import { ParseQueue } from './parse-queue.js';

export interface SyntaxTree {
  root: SyntaxNode;
  /** The doc comments, each under the offset of the token that follows it. */
  docComments: Map<number, DocComment>;
  hasErrors: boolean;
  /** The tree is nested so deeply that a recursive walk would overflow the stack. */
  isTooDeep: boolean;
}

interface BuiltTree extends SyntaxTree {
  /** The cast expressions, in the order of the text. */
  casts: SyntaxNode[];
}

/** The walks over a tree recurse, and Node's stack holds little more than this. */
export const MAX_SYNTAX_DEPTH = 1000;

export class JavaParser {
  private readonly queues: ParseQueue[] = [];

  private constructor(private readonly grammar: Grammar) {}

  static async load(): Promise<JavaParser> {
    return new JavaParser(await Grammar.load());
  }

  /**
   * With `withCode` off, blocks and array initialisers get no children. If the text has no syntax error, separators
   * are then left out too, and so are the nodes below a word.
   */
  parse(text: string, withCode = true): SyntaxTree {
    return this.withoutFalseCasts(this.grammar.read(text, withCode), text, text, withCode);
  }

  /** Starts to parse the texts on other threads. The function that it returns gives the tree of the text at an index. */
  parseAhead(texts: readonly string[], withCode = true): (index: number) => SyntaxTree {
    const queue = new ParseQueue(this.grammar, texts, withCode);
    this.queues.push(queue);
    return (index) => {
      const text = texts[index] ?? '';
      return this.withoutFalseCasts(queue.take(index), text, text, withCode);
    };
  }

  close(): void {
    for (const queue of this.queues) queue.close();
    this.grammar.close();
  }

  /** The grammar has read `input`, and the nodes take their text from `text`, which has the same offsets. */
  private withoutFalseCasts(flat: FlatTree, input: string, text: string, withCode: boolean): SyntaxTree {
    const tree = this.build(flat, text, withCode);
    const expressions = tree.casts.filter(isFalseCast).map((cast) => expressionIn(cast, text));
    if (expressions.length === 0) return tree;
    const numbered = withNumbersFor(expressions, input);
    const repaired = this.withoutFalseCasts(this.grammar.read(numbered, withCode), numbered, text, withCode);
    restoreExpressions(expressions, repaired.root);
    return repaired;
  }

  private build({ nodes, hasErrors }: FlatTree, text: string, withCode: boolean): BuiltTree {
    const { grammar } = this;
    const docComments = new Map<number, DocComment>();
    const root = new SyntaxNode(text, grammar.kindOf(nodes[0] ?? 0).type, undefined, 0, text.length);
    // The children of all open nodes share one list. A growing list for each node would take several times the memory.
    const waiting = [root];
    const open: SyntaxNode[] = [];
    const firstChildren: number[] = [];
    const closeDownTo = (depth: number): void => {
      while (open.length > depth) (open.pop() ?? root).children = waiting.splice(firstChildren.pop() ?? 0);
    };
    const omitsSeparators = !withCode && !hasErrors;
    const casts: SyntaxNode[] = [];
    let docComment: DocComment | undefined;
    let deepest = 0;
    for (let at = NUMBERS_PER_NODE; at < nodes.length; at += NUMBERS_PER_NODE) {
      const { type, isComment, isSeparator, isClassBody } = grammar.kindOf(nodes[at] ?? 0);
      const start = nodes[at + 2] ?? 0;
      const end = nodes[at + 3] ?? 0;
      const depth = nodes[at + 4] ?? 0;
      if (depth > open.length) {
        open.push(waiting.at(-1) ?? root);
        firstChildren.push(waiting.length);
        deepest = Math.max(deepest, depth);
      } else closeDownTo(depth);
      if (isComment) {
        docComment = docCommentAfter(docComment, text, start, end);
        continue;
      }
      // Separators are a third of all nodes, so leaving them out saves memory. `<` and `>` stay where they are operators.
      if (!omitsSeparators || !isSeparator || open.at(-1)?.type === 'binary_expression') {
        const node = new SyntaxNode(text, type, grammar.fieldOf(nodes[at + 1] ?? 0), start, end);
        waiting.push(node);
        if (docComment) docComments.set(start, docComment);
        if (type === 'cast_expression') casts.push(node);
        if (isClassBody) for (const above of open) above.containsClass = true;
      }
      docComment = undefined;
    }
    closeDownTo(0);
    return { root, docComments, hasErrors, isTooDeep: deepest > MAX_SYNTAX_DEPTH && nestsTooDeep(root), casts };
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
