import { erase, type JavaType, rawName, renameClasses, substitute } from '../java/types.js';
import type { Member, TypeParameter } from '../model/api.js';
import { isField, signatureOf } from '../model/members.js';

/**
 * Translates the old version's types to the new class names, so that renaming a class does not count as a change to
 * every signature that uses it.
 */
export class Translation {
  private readonly names: ReadonlyMap<string, string>;

  constructor(names: readonly [old: string, now: string][]) {
    this.names = new Map(names.filter(([old, now]) => old !== now));
  }

  readonly className = (name: string): string => this.names.get(name) ?? name;

  readonly erased = (type: JavaType): string => rawName(renameClasses(erase(type), this.className));

  readonly type = (type: JavaType): JavaType => (this.names.size > 0 ? renameClasses(type, this.className) : type);

  key(member: Member): string {
    return signatureOf(
      member.name,
      isField(member) ? undefined : member.parameters.map(({ type }) => this.erased(type)),
    );
  }

  /**
   * Returns a function that translates a type, pairing old and new type variables by position. Pass the scopes from the
   * outermost inwards.
   */
  within(...scopes: [old: readonly TypeParameter[], now: readonly TypeParameter[]][]): (type: JavaType) => JavaType {
    const bindings = new Map(
      scopes.flatMap(([old, now]) =>
        old.map(
          ({ variable }, position) =>
            [variable.name, (old.length === now.length && now[position]?.variable) || variable] as const,
        ),
      ),
    );
    return (type) => substitute(this.type(type), bindings);
  }
}
