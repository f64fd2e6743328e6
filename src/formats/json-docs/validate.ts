import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import type { JsonNode } from '../../io/json/nodes.js';
import { type SchemaName, type Violation, violationsOf } from '../../io/json/schema.js';
import { MODIFIERS, VISIBILITIES } from '../../java/modifiers.js';
import { mergeDuplicateKeys } from './duplicate-keys.js';

/** Reports what breaks the schema. An unknown key is only a warning, because the rest can still be shown. */
export function validateDocument(root: JsonNode, schema: SchemaName, reporter: Reporter): void {
  mergeDuplicateKeys(root, reporter);
  for (const violation of violationsOf(root, schema)) {
    if (violation.unknownKey === undefined) reporter.error(violation);
    else reporter.warn({ ...violation, message: `${violation.message} It is ignored.`, hint: hintFor(violation) });
  }
}

function hintFor({ unknownKey, hint }: Violation): string | undefined {
  const modifier = MODIFIERS.find((each) => each === unknownKey);
  if (modifier) return `Modifiers go into a list: "mods": [${quoted(modifier)}]`;
  const visibility = VISIBILITIES.find((each) => each === unknownKey);
  return visibility ? `Write "visibility": ${quoted(visibility)}` : hint;
}
