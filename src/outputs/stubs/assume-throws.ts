import { THROWABLE } from '../../java/names.js';
import { erase } from '../../java/types.js';
import type { MethodDoc, Thrown } from '../../model/api.js';
import { thrownFault } from '../../model/legality.js';
import { isCallable, typesOf } from '../../model/members.js';
import { classesIn } from '../../model/traverse.js';
import type { StubClass, StubPlan } from './plan.js';

/**
 * javadoc refuses a `@throws` tag for a checked exception that the method does not declare. This adds the exception to
 * the `throws` clause, or else marks it as unthrowable.
 */
export function assumeThrows(plan: StubPlan): void {
  const { hierarchy } = plan;

  for (const owner of plan.classes.values()) {
    for (const method of owner.members.filter(isCallable)) {
      if (method.throws.length === 0) continue;
      const declared = classesIn(typesOf(method.throws.filter(({ isUndeclared }) => !isUndeclared)).map(erase));
      const needsNoClause = ({ type }: Thrown): boolean =>
        !hierarchy.isChecked(type) || declared.some(({ name }) => hierarchy.erasesToSubtype(type, name));
      method.throws = method.throws.map((thrown) => {
        if (thrownFault(thrown.type, hierarchy)) owner.unthrowable.add(thrown);
        if (!thrown.isUndeclared || needsNoClause(thrown)) return thrown;
        if (hierarchy.erasesToSubtype(thrown.type, THROWABLE) && mayDeclareMore(method, owner, plan))
          return { ...thrown, isUndeclared: false };
        owner.unthrowable.add(thrown);
        return thrown;
      });
    }
  }
}

/**
 * A `throws` clause may grow only if no input gives it, and no overridden method or subclass constructor would have to
 * change.
 */
function mayDeclareMore(method: MethodDoc, owner: StubClass, plan: StubPlan): boolean {
  if (method.visibility !== undefined) return false;
  if (method.kind === 'constructor') return owner.kind === 'class' && plan.directSubtypes(owner.name).length === 0;
  const { hierarchy } = plan;
  return hierarchy.supertypesOf(owner).every(({ doc }) => hierarchy.membersNamed(doc, method.name).length === 0);
}
