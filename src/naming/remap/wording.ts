import type { NameAndType } from '../../formats/class-file/cursor.js';
import type { ClassFile } from '../../formats/class-file/model.js';
import { fromInternalName, parseMethodDescriptor } from '../../java/descriptors.js';
import { simpleName } from '../../java/names.js';
import { writeType } from '../../java/types.js';

/** `a.Box.put(Object, int)`, in the names of the jar. */
export function labelOf(owner: Pick<ClassFile, 'name'>, { name, descriptor }: NameAndType): string {
  const types = parseMethodDescriptor(descriptor)?.parameters.map((type) =>
    writeType(type, { name: (each) => simpleName(each.name) }),
  );
  return `${fromInternalName(owner.name)}.${name}${types ? `(${types.join(', ')})` : ''}`;
}
