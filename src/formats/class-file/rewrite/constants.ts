import { TAG } from '../cursor.js';
import { readBootstraps, renameDynamic } from './bootstraps.js';
import type { Rewrite } from './context.js';
import type { ClassLayout } from './declarations.js';
import { renameDeserializer } from './deserializer.js';
import { Literals } from './literals.js';

/** Renames the constant pool. */
export function renameConstants(rewrite: Rewrite, layout: ClassLayout): void {
  const { editor, names } = rewrite;
  const { cursor } = editor;
  const bootstraps = readBootstraps(cursor, layout.bootstrapMethods);
  const literals = new Literals(editor, layout, bootstraps);
  const pool = { ...rewrite, bootstraps, literals };
  const renameClass = (name: string): string => (name.startsWith('[') ? names.descriptor(name) : names.className(name));
  for (let index = 1; index < cursor.poolSize; index++) {
    const tag = cursor.tagOf(index);
    if (tag === TAG.class) editor.renameText(renameClass, cursor.locate(index, tag));
    else if (tag === TAG.methodType) editor.renameText((text) => names.descriptor(text), cursor.locate(index, tag));
    else if (tag === TAG.dynamic || tag === TAG.callSite) renameDynamic(index, pool);
    else if (tag === TAG.field || tag === TAG.method || tag === TAG.interfaceMethod) {
      const old = cursor.memberRef(index);
      const name = names.member(old);
      editor.setPair(cursor.locate(index, tag) + 2, { name, descriptor: names.descriptor(old.descriptor) });
    }
  }
  const deserializer = layout.code.find(({ method }) => method === '$deserializeLambda$');
  if (deserializer) renameDeserializer(deserializer.start, pool);
  literals.write();
}
