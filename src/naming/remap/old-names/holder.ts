import { classesInDescriptor } from '../../../java/descriptors.js';
import type { Location } from '../../../model/location.js';

/** A class or a member that is named in a place which `remap` does not rewrite. */
export interface HeldName {
  className: string;
  /** If this is present, only the member's name is held, and the class tells whose member it is. */
  member?: {
    name: string;
    descriptor?: string;
    kind?: 'field' | 'method';
    /** The name is that of a member which this class of the jar declares, as a Mixin's shadow is. */
    declaredIn?: string;
  };
  at?: Location;
}

/** A file of a jar with such names. */
export interface NameHolder {
  file: string;
  /** What holds the names, as the subject of a sentence. */
  what: string;
  names: HeldName[];
  hint?: string;
  /** Most classes of a jar may be such a holder, so one warning stands for all. */
  isCommon?: boolean;
}

/** The classes that the text of a descriptor names. */
export function namesInDescriptor(descriptor = ''): HeldName[] {
  return classesInDescriptor(descriptor).map((className) => ({ className }));
}
