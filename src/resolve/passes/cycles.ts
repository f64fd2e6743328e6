import { nestedName } from '../../java/names.js';
import { parentTypes } from '../../java/supertypes.js';
import { isClass } from '../../java/types.js';
import type { Api, ClassDoc } from '../../model/api.js';
import type { PassContext } from '../pass.js';

/** Reports each cycle of supertypes and breaks it, so that later passes need not guard against cycles. */
export function cutCycles(api: Api, { reporter }: PassContext): void {
  const finished = new Set<ClassDoc>();
  const parentsOf = (doc: ClassDoc): ClassDoc[] => parentTypes(doc).flatMap(({ name }) => api.classes.get(name) ?? []);

  for (const start of api.classes.values()) {
    // The search keeps its own stack, because a chain of subclasses may be deeper than the call stack allows.
    const path = [{ doc: start, parents: parentsOf(start) }];
    const onPath = new Set([start]);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const { doc, parents } = step;
      const parent = parents.pop();
      if (!parent) {
        finished.add(doc);
        onPath.delete(doc);
        path.pop();
      } else if (onPath.has(parent)) {
        const cycle = path.slice(path.findIndex((each) => each.doc === parent)).map((each) => each.doc.name);
        const names = [doc.name, ...cycle].map(nestedName).join(' > ');
        const message = `This type inherits from itself: ${names}.`;
        reporter.error({ code: 'cyclic-inheritance', at: doc.location, message });
        if (doc.superclass && isClass(doc.superclass, parent.name)) doc.superclass = undefined;
        doc.interfaces = doc.interfaces.filter((type) => !isClass(type, parent.name));
      } else if (!finished.has(parent)) {
        onPath.add(parent);
        path.push({ doc: parent, parents: parentsOf(parent) });
      }
    }
  }
}
