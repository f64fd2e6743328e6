import { nestedName } from '../../java/names.js';
import { isClass } from '../../java/types.js';
import type { Api, ClassDoc } from '../../model/api.js';
import type { PassContext } from '../pass.js';

/** Reports each circle of supertypes and opens it, so that no later pass has to look out for one. */
export function cutCycles(api: Api, { reporter }: PassContext): void {
  const finished = new Set<ClassDoc>();
  const parentsOf = ({ superclass, interfaces }: ClassDoc): ClassDoc[] =>
    [superclass, ...interfaces].flatMap((type) => (type?.kind === 'class' && api.classes.get(type.name)) || []);

  for (const start of api.classes.values()) {
    // A stack of its own, because a chain of subclasses may be longer than the call stack.
    const way = [{ doc: start, parents: parentsOf(start) }];
    const onWay = new Set([start]);
    for (let step = way.at(-1); step; step = way.at(-1)) {
      const { doc, parents } = step;
      const parent = parents.pop();
      if (!parent) {
        finished.add(doc);
        onWay.delete(doc);
        way.pop();
      } else if (onWay.has(parent)) {
        const circle = way.slice(way.findIndex((each) => each.doc === parent)).map((each) => each.doc.name);
        const names = [doc.name, ...circle].map(nestedName).join(' > ');
        const message = `This type inherits from itself: ${names}.`;
        reporter.error({ code: 'cyclic-inheritance', at: doc.location, message });
        if (doc.superclass && isClass(doc.superclass, parent.name)) doc.superclass = undefined;
        doc.interfaces = doc.interfaces.filter((type) => !isClass(type, parent.name));
      } else if (!finished.has(parent)) {
        onWay.add(parent);
        way.push({ doc: parent, parents: parentsOf(parent) });
      }
    }
  }
}
