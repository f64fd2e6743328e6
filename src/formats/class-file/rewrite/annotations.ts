import { MalformedClass } from '../cursor.js';
import { MAX_ANNOTATION_DEPTH } from '../read-annotations.js';
import type { Rewrite } from './context.js';

const ATTRIBUTE = /^Runtime(Visible|Invisible)(Parameter|Type|)Annotations$/;

/** The values of a type annotation's `target_type`. The index in this list is the size in bytes of its `target_info`. */
const TARGETS_BY_SIZE = [
  [0x13, 0x14, 0x15],
  [0x00, 0x01, 0x16],
  [0x10, 0x11, 0x12, 0x17, 0x42, 0x43, 0x44, 0x45, 0x46],
  [0x47, 0x48, 0x49, 0x4a, 0x4b],
];
const VARIABLE_TARGETS = [0x40, 0x41];

/**
 * Renames within the attribute at whose start the cursor stands. Returns false if that attribute holds no annotations.
 */
export function renameAnnotations(attribute: string, rewrite: Rewrite): boolean {
  const { cursor } = rewrite.editor;
  const [, visibility, kind] = ATTRIBUTE.exec(attribute) ?? [];
  const walk = new AnnotationWalk(rewrite, visibility !== 'Invisible');
  if (attribute === 'AnnotationDefault') walk.value(0);
  else if (kind === 'Parameter') cursor.list(() => cursor.list(() => walk.annotation(0)), cursor.u1());
  else if (kind === 'Type') cursor.list(() => walk.typeAnnotation());
  else if (kind === '') cursor.list(() => walk.annotation(0));
  else return false;
  return true;
}

class AnnotationWalk {
  constructor(
    private readonly rewrite: Rewrite,
    private readonly isReadAtRunTime: boolean,
  ) {}

  typeAnnotation(): void {
    const { cursor } = this.rewrite.editor;
    const target = cursor.u1();
    const fixedSize = TARGETS_BY_SIZE.findIndex((targets) => targets.includes(target));
    const bytes = VARIABLE_TARGETS.includes(target) ? cursor.u2() * 6 : fixedSize;
    if (bytes < 0) throw new MalformedClass('a type annotation has a target of an unknown kind');
    cursor.skip(bytes);
    cursor.skip(cursor.u1() * 2);
    this.annotation(0);
  }

  annotation(depth: number): void {
    const { editor, names } = this.rewrite;
    const type = this.type();
    for (let left = editor.cursor.u2(); left > 0; left--) {
      editor.renameText((name) => names.element(type, name));
      this.value(depth + 1);
    }
  }

  value(depth: number): void {
    if (depth > MAX_ANNOTATION_DEPTH) throw new MalformedClass('an annotation is nested too deep');
    const { editor, names } = this.rewrite;
    const tag = String.fromCharCode(editor.cursor.u1());
    if (tag === 's') editor.renameText((text) => text);
    else if (tag === 'c') this.type();
    else if (tag === '@') this.annotation(depth);
    else if (tag === '[') editor.cursor.list(() => this.value(depth + 1));
    else if (tag === 'e') {
      const type = this.type();
      editor.renameText((name) => names.constant(type, name, this.isReadAtRunTime));
    } else editor.cursor.skip(2);
  }

  /** Renames the descriptor at the cursor, and returns the old name of its class. */
  private type(): string {
    const { editor, names } = this.rewrite;
    return editor.renameText((text) => names.descriptor(text)).slice(1, -1);
  }
}
