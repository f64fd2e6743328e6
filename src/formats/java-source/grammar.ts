import { readFileSync } from 'node:fs';
import { Language, Parser, type Tree, type TreeCursor } from 'web-tree-sitter';
import { packageFile } from '../../io/package-files.js';
import { withEnumSemicolons } from './enum-semicolons.js';
import { CLASS_BODIES, CODE_BLOCKS, PRIMITIVE_TYPES, setOf } from './node.js';

/**
 * A copy of tree-sitter's tree, because each access to one of its nodes is a slow call into WebAssembly. The copy is
 * made of numbers, so that another thread can hand it over at no cost.
 */
export interface FlatTree {
  /** For each node in the order of the text: its type's id, its field's id, its start, its end and its depth. */
  nodes: Int32Array<ArrayBuffer>;
  hasErrors: boolean;
}

export const NUMBERS_PER_NODE = 5;

/** What the grammar says of one type of node. */
export interface NodeKind {
  type: string;
  /** A keyword or a sign, whose type is its text. */
  isToken: boolean;
  /** A token, a name or a comment. */
  isLeaf: boolean;
  /** A leaf, modifier, string or primitive type, whose children add nothing to its text. */
  isWord: boolean;
  isCode: boolean;
  isComment: boolean;
  isSeparator: boolean;
  isClassBody: boolean;
}

const SEPARATORS = setOf(', ; . ( ) { } < > @ =');
const WORDS = setOf('visibility modifier string_literal');

function kindOf(type: string, isToken: boolean): NodeKind {
  const isComment = type === 'block_comment' || type === 'line_comment';
  const isLeaf = isToken || isComment || type === 'identifier' || type === 'type_identifier';
  return {
    type,
    isToken,
    isLeaf,
    isWord: isLeaf || WORDS.has(type) || PRIMITIVE_TYPES.has(type),
    isCode: CODE_BLOCKS.has(type) || type === 'array_initializer',
    isComment,
    isSeparator: SEPARATORS.has(type),
    isClassBody: CLASS_BODIES.has(type),
  };
}

const ERROR = kindOf('ERROR', false);

/** tree-sitter asks for the text again whenever it steps back, and copies all that it gets. */
const CHUNK_LENGTH = 500;

/** tree-sitter with its Java grammar. */
export class Grammar {
  private readonly kinds: NodeKind[];
  private numbers = new Int32Array(1 << 12);

  private constructor(
    private readonly parser: Parser,
    private readonly language: Language,
  ) {
    this.kinds = language.types.map((type, id) => kindOf(type, !language.nodeTypeIsNamed(id)));
  }

  static async load(): Promise<Grammar> {
    await Parser.init();
    const language = await Language.load(readFileSync(packageFile('dist/formats/java-source/java.wasm')));
    return new Grammar(new Parser().setLanguage(language), language);
  }

  kindOf(id: number): NodeKind {
    return this.kinds[id] ?? ERROR;
  }

  fieldOf(id: number): string | undefined {
    return this.language.fields[id] ?? undefined;
  }

  /** With `withCode` off, blocks and array initialisers get no children, nor do words if there is no syntax error. */
  read(text: string, withCode: boolean): FlatTree {
    // The grammar does not know that a lone carriage return ends a line comment, or that Ctrl-Z may end a file.
    const input = text.replace(/\r(?!\n)/g, '\n').replace(/\cZ$/, ' ');
    let tree = this.treeOf(input);
    const hasErrors = tree.rootNode.hasError;
    const mended = hasErrors ? withEnumSemicolons(input) : input;
    if (mended !== input) {
      tree.delete();
      tree = this.treeOf(mended);
    }
    const cursor = tree.walk();
    try {
      return { nodes: this.copy(cursor, withCode, hasErrors), hasErrors };
    } finally {
      cursor.delete();
      tree.delete();
    }
  }

  close(): void {
    this.parser.delete();
  }

  private treeOf(text: string): Tree {
    const tree = this.parser.parse((start) => {
      const splitsCharacter = (text.codePointAt(start + CHUNK_LENGTH - 1) ?? 0) > 0xffff;
      return text.slice(start, start + CHUNK_LENGTH + Number(splitsCharacter));
    });
    if (!tree) throw new Error('The Java parser has no grammar.');
    return tree;
  }

  /** Asks the cursor only for what cannot be known otherwise. After a syntax error, a token may be missing. */
  private copy(cursor: TreeCursor, withCode: boolean, hasErrors: boolean): Int32Array<ArrayBuffer> {
    let length = 0;
    let depth = 0;
    do {
      const id = cursor.nodeTypeId;
      const kind = this.kindOf(id);
      const start = cursor.startIndex;
      if (length + NUMBERS_PER_NODE > this.numbers.length) this.grow();
      const { numbers } = this;
      numbers[length++] = id;
      numbers[length++] = cursor.currentFieldId;
      numbers[length++] = start;
      numbers[length++] = kind.isToken && !hasErrors ? start + kind.type.length : cursor.endIndex;
      numbers[length++] = depth;
      const isSkipped = (!hasErrors && (withCode ? kind.isLeaf : kind.isWord)) || (kind.isCode && !withCode);
      if (!isSkipped && cursor.gotoFirstChild()) depth++;
      else for (; depth > 0 && !cursor.gotoNextSibling(); depth--) cursor.gotoParent();
    } while (depth > 0);
    return this.numbers.slice(0, length);
  }

  private grow(): void {
    const larger = new Int32Array(this.numbers.length * 2);
    larger.set(this.numbers);
    this.numbers = larger;
  }
}
