import type { ClassEditor } from './editor.js';
import type { NewNames } from './names.js';

/** One class that is being rewritten. */
export interface Rewrite {
  editor: ClassEditor;
  names: NewNames;
  /** The old one. */
  className: string;
  /** Tells of something that the new class can no longer do. */
  warn(message: string): void;
}
