import { toJavadoc } from '../../comments/to-javadoc.js';
import { toMarkdown } from '../../comments/to-markdown.js';
import { isPackageShown } from '../../config/filters.js';
import type { Settings } from '../../config/settings.js';
import { fit } from '../../formats/mappings/fit.js';
import { Losses } from '../../formats/mappings/losses.js';
import type { FieldMapping, Mapped, Mappings } from '../../formats/mappings/model.js';
import { pickColumns } from '../../formats/mappings/namespaces.js';
import { writeExport, zipExport } from '../../formats/mappings/syntax/parchment-export.js';
import { writeTiny2 } from '../../formats/mappings/syntax/tiny2.js';
import { PARCHMENT_EXPORT_HOLDS } from '../../formats/mappings/table.js';
import { MANIFEST, zipOf } from '../../io/archives/jar-writer.js';
import { packageOf, selfAndOuters } from '../../java/names.js';
import type { Api, ClassDoc, Declaration } from '../../model/api.js';
import { type CommentStyle, mappingsOf } from './from-docs.js';
import { inIntermediary } from './intermediary.js';
import type { LoomNamespace } from './loom-namespace.js';

// A mod's build tool decompiles the game, and the two files written here bring the docs into those sources. Each file
// has a single namespace, so neither republishes Mojang's table of obfuscated names.

/** Where Fabric's own jars keep their mappings, and so where docgen and other tools look for them. */
const LOOM_MAPPINGS = 'mappings/mappings.tiny';

/**
 * A Parchment export. It also holds everything that the input mappings say, because ModDevGradle accepts only one
 * export.
 */
export function parchmentZip(api: Api, merged: readonly Mappings[], settings: Settings): Uint8Array {
  const inPageNames = merged.map((mappings) => pickColumns(mappings, [0]));
  const docs = describedOnly(mappingsOf(withUnlisted(api, settings), inPageNames, new Losses()));
  return zipExport(writeExport(fit(docs, PARCHMENT_EXPORT_HOLDS, new Losses())));
}

/** A mod without code, whose comments Loom adds to those of the reader's mappings. */
export function loomJar(
  api: Api,
  merged: readonly Mappings[],
  settings: Settings,
  namespace: LoomNamespace,
): Uint8Array {
  const isMarkdown = namespace === 'official';
  const style: CommentStyle = {
    // An IDE inherits texts by itself, and Loom warns of an override that its mappings do not list.
    isWanted: (text) => !text.isInherited,
    print: isMarkdown ? toMarkdown : toJavadoc,
    hasParameterTags: true,
  };
  const whole = withUnlisted(api, settings);
  const docs = describedOnly(mappingsOf(whole, [], new Losses(), style));
  const tiny = writeTiny2({
    ...(namespace === 'intermediary' ? inIntermediary(docs, merged, whole) : docs),
    namespaces: [namespace],
    properties: isMarkdown ? [{ key: 'markdown' }] : [],
  });
  return zipOf({ [MANIFEST.path]: MANIFEST.text, 'fabric.mod.json': modJson(settings), [LOOM_MAPPINGS]: tiny });
}

function modJson({ maven, title }: Settings): string {
  // A mod's id is 2 to 64 lower-case letters, digits, hyphens and underscores, and starts with a letter.
  const id = `docs-${maven?.groupId}-${maven?.artifactId}`.toLowerCase().replace(/[^a-z0-9_-]/g, '-');
  const custom = { 'loom:provided_javadoc': LOOM_MAPPINGS };
  const mod = { schemaVersion: 1, id: id.slice(0, 64), version: maven?.version, name: title, custom };
  return `${JSON.stringify(mod, null, 2)}\n`;
}

/**
 * Adds the classes and members that have no page, since decompiled sources show private and deprecated code too. Only
 * `@hidden` and the package filters keep docs out.
 */
function withUnlisted(api: Api, settings: Settings): Api {
  const isPublished = ({ docs }: Declaration): boolean => !docs.isHidden;
  const unlisted = [...api.unlisted.values()].filter(
    ({ name, sources }) =>
      sources.some(({ kind }) => kind !== 'classFiles') &&
      isPackageShown(packageOf(name), settings) &&
      !selfAndOuters(name).some((each) => api.unlisted.get(each)?.docs.isHidden),
  );
  const classes = [...api.classes.values(), ...unlisted].map((owner): [string, ClassDoc] => [
    owner.name,
    { ...owner, members: [...owner.members, ...(owner.unlistedMembers ?? []).filter(isPublished)] },
  ]);
  return { ...api, classes: new Map(classes) };
}

/** Leaves out the elements that have a name but no docs. */
function describedOnly(mappings: Mappings): Mappings {
  const saysSomething = (each: Mapped & Pick<FieldMapping, 'constants'>): boolean =>
    each.comment !== undefined || each.constants !== undefined;
  const classes = mappings.classes.map((owner) => ({
    ...owner,
    fields: owner.fields.filter(saysSomething),
    methods: owner.methods.filter((method) => saysSomething(method) || method.parameters.length > 0),
  }));
  return {
    ...mappings,
    packages: mappings.packages.filter(saysSomething),
    classes: classes.filter((owner) => saysSomething(owner) || owner.fields.length + owner.methods.length > 0),
  };
}
