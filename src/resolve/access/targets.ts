import { countOf } from '../../diagnostics/diagnostic.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { renameDescriptor } from '../../formats/mappings/names.js';
import { fromInternalName, toInternalName } from '../../java/descriptors.js';
import { binaryNameOf, packageOf } from '../../java/names.js';
import type { Api, ClassDoc } from '../../model/api.js';
import type { Location } from '../../model/location.js';
import { isFromClassFile } from '../../model/members.js';

/** Finds the classes that rules name, in whichever namespace the rules are written. */
export class Targets {
  private readonly byName = new Map<string, ClassDoc>();
  private readonly byOtherName = new Map<string, ClassDoc>();
  /** The names in each package that class files describe. */
  private readonly compiled = new Map<string, string[]>();
  private unmatched = 0;

  constructor(
    api: Api,
    private readonly reporter: Reporter,
  ) {
    for (const doc of api.classes.values()) {
      this.byName.set(binaryNameOf(doc.name), doc);
      for (const { namespace, name } of doc.otherNames ?? [])
        this.byOtherName.set(name, doc).set(`${namespace} ${name}`, doc);
      if (isFromClassFile(doc) && !this.compiled.get(packageOf(doc.name))?.push(binaryNameOf(doc.name)))
        this.compiled.set(packageOf(doc.name), [binaryNameOf(doc.name)]);
    }
  }

  find(className: string, namespace?: string): ClassDoc | undefined {
    return (
      this.byOtherName.get(`${namespace} ${className}`) ?? this.byName.get(className) ?? this.byOtherName.get(className)
    );
  }

  /** In the names of the pages. */
  descriptor(text: string, namespace?: string): string {
    return renameDescriptor(text, (name) => toInternalName(this.find(fromInternalName(name), namespace)?.name ?? name));
  }

  missClass(className: string, at: Location): void {
    const neighbours = this.compiled.get(packageOf(className));
    if (neighbours) this.warn(`The class files have no class ${className}.`, at, didYouMean(className, neighbours));
    else this.missUndescribed(className, at);
  }

  /** Docs and mappings may be partial, so what they lack proves no fault. */
  missUndescribed(label: string, at: Location): void {
    this.unmatched++;
    this.reporter.inform({ code: 'undescribed-target', at, message: `No input describes ${label}.`, isDetail: true });
  }

  warn(message: string, at: Location, hint?: string): void {
    this.reporter.warn({ code: 'missing-target', at, message, hint });
  }

  summarise(): void {
    if (this.unmatched === 0) return;
    const message = `Not applied: ${countOf(this.unmatched, 'access rule or injection', 'access rules and injections')} for what no input describes. --verbose lists them.`;
    this.reporter.inform({ code: 'undescribed-targets', message });
  }
}
