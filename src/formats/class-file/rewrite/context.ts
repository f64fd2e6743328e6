import type { ClassEditor } from './editor.js';
import type { NewNames } from './names.js';

/** One class that is being rewritten. */
export interface Rewrite {
  editor: ClassEditor;
  names: NewNames;
  /** The class's name before renaming. */
  className: string;
  /** Reports something that the renamed class can no longer do. */
  warn(message: string): void;
}
