import { Reporter } from '../../../diagnostics/reporter.js';
import { countOf, listOf } from '../../../diagnostics/wording.js';
import { type ClassFile, hasFlag } from '../../../formats/class-file/model.js';
import { unlessMalformed } from '../../../formats/class-file/read-class.js';
import { readLookups } from '../../../formats/class-file/rewrite/lookups.js';
import type { Entry } from '../../../io/archives/read-entries.js';
import { fromInternalName } from '../../../java/descriptors.js';
import { groupBy } from '../../../util/maps.js';
import type { JarNames } from '../jar-names.js';
import { type HeldName, type NameHolder, namesInDescriptor } from './holder.js';
import { namesInMixin, stringsIn } from './mixins.js';
import { namesInRefmap, namesInResource, type Refmap, readRefmap } from './resources.js';

const MAX_NAMES_SHOWN = 8;

/** Finds the names that a jar holds where `remap` does not rewrite them, and that its code or a loader goes by. */
export function findNameHolders(
  classes: readonly { file: ClassFile; entry: Entry }[],
  resources: readonly Entry[],
): NameHolder[] {
  const byName = new Map(classes.map(({ file }) => [file.name, file]));
  const translations: Refmap = new Map();
  const inResources = resources.map((entry) => {
    const refmap = readRefmap(entry);
    for (const [mixin, translated] of refmap ?? []) translations.set(mixin, translated);
    return refmap ? namesInRefmap(entry, refmap, (name) => byName.get(name)) : namesInResource(entry);
  });
  const inClasses = classes.flatMap(({ file, entry }) => [
    namesInMixin(file, translations.get(file.name)),
    namesInKotlinMetadata(file),
    namesOfNatives(file),
    {
      file: file.file,
      what: 'The reflection in this class',
      names: unlessMalformed(file.file, new Reporter(), () => readLookups(entry.bytes)) ?? [],
    },
  ]);
  return [...inResources, ...inClasses].flatMap((holder) => (holder?.names.length ? holder : []));
}

function namesInKotlinMetadata({ file, name: className, annotations }: ClassFile): NameHolder | undefined {
  const metadata = annotations.find(({ descriptor }) => descriptor === 'Lkotlin/Metadata;');
  if (!metadata) return undefined;
  const names = stringsIn(metadata, 'd2').flatMap((text) =>
    text.includes(';') ? namesInDescriptor(text) : { className, member: { name: text } },
  );
  const hint = "Kotlin's compiler and its reflection go by the metadata. The JVM does not.";
  return { file, what: 'The Kotlin metadata of this class', names, hint, isCommon: true };
}

/** The JVM finds a native method's code by the names of the class and the method. */
function namesOfNatives({ file, name: className, methods }: ClassFile): NameHolder {
  const names = methods
    .filter((method) => hasFlag(method, 'native'))
    .flatMap(({ name, descriptor }) => [{ className }, { className, member: { name, descriptor } }]);
  return { file, what: 'The native library of this class', names };
}

/** Warns of each holder that has a name which the remap changes. */
export function warnOfOldNames(holders: readonly NameHolder[], names: JarNames, reporter: Reporter): void {
  const stale = holders.flatMap((holder) => {
    const changes = holder.names.flatMap((held) => {
      const text = changeOf(held, names);
      return text === undefined ? [] : { text, at: held.at };
    });
    return changes.length > 0 ? { ...holder, changes } : [];
  });
  for (const [first, ...others] of groupBy(stale, (each) => (each.isCommon ? each.what : each)).values()) {
    if (!first) continue;
    const { file, what, changes, hint } = first;
    const texts = [...new Set(changes.map(({ text }) => text))];
    const shown =
      texts.length > MAX_NAMES_SHOWN
        ? [...texts.slice(0, MAX_NAMES_SHOWN - 1), `${texts.length - MAX_NAMES_SHOWN + 1} more`]
        : texts;
    const alike =
      others.length > 0 ? ` So does that of ${countOf(others.length, 'other class', 'other classes')}.` : '';
    const message = `${what} keeps ${texts.length > 1 ? 'old names' : 'an old name'}: ${listOf(shown, 'and')}.${alike}`;
    reporter.warn({ code: 'kept-name', at: changes[0]?.at ?? { file }, message, hint });
  }
}

/** `field_1 (now size)`, or undefined if the name is still right. */
function changeOf({ className, member }: HeldName, names: JarNames): string | undefined {
  if (!member) {
    const renamed = names.className(className);
    return renamed === className ? undefined : `${fromInternalName(className)} (now ${fromInternalName(renamed)})`;
  }
  const { name, declaredIn } = member;
  const renamed = names.renamedMember(className, member);
  // A Mixin's method gets its new name like any other, if it also overrides a method of the Mixin's own supertypes.
  const own = declaredIn === undefined ? undefined : names.renamedMember(declaredIn, member);
  return renamed === undefined || renamed === own ? undefined : `${name} (now ${renamed})`;
}
