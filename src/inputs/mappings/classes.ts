import { keepAsRemarks, plainTag } from '../../comments/javadoc/remarks.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import type { ClassMapping, FieldMapping, Mapped, Mappings } from '../../formats/mappings/model.js';
import { modelNameOf } from '../../formats/mappings/names.js';
import { parseFieldDescriptor } from '../../java/descriptors.js';
import { isAnonymousOrLocal, isJavaName, isSyntheticName, packageOf, simpleName } from '../../java/names.js';
import { type JavaType, unknownType } from '../../java/types.js';
import type { ClassDoc, FieldDoc, PackageDoc } from '../../model/api.js';
import { createClass, createField, createParameter } from '../../model/create.js';
import { readConstants } from './constants.js';
import { type MappingContext, otherNamesOf, readMappedJavadoc } from './context.js';
import { readMethodMapping } from './methods.js';
import { typeParametersIn } from './type-parameters.js';

/** Matches the classes that R8 and D8 generate for lambdas and the like. */
const SYNTHETIC_CLASS = /\$\$(ExternalSynthetic|InternalSynthetic|Lambda\$)/;

function isPackageInfo(mapping: Mapped): boolean {
  return simpleName(modelNameOf(mapping)) === 'package-info';
}

function isUsableName(mapping: Mapped, reporter: Reporter): boolean {
  if (modelNameOf(mapping).split('.').every(isJavaName)) return true;
  const message = `${quoted(modelNameOf(mapping))} cannot be written in Java, and gets no page.`;
  reporter.warn({ code: 'invalid-name', at: mapping.location, message });
  return false;
}

export function hasPage(mapping: ClassMapping, reporter: Reporter): boolean {
  const name = modelNameOf(mapping);
  return (
    !isAnonymousOrLocal(name) &&
    !SYNTHETIC_CLASS.test(name) &&
    !isPackageInfo(mapping) &&
    name !== 'module-info' &&
    isUsableName(mapping, reporter)
  );
}

export function readPackages({ packages, classes }: Mappings, context: MappingContext): PackageDoc[] {
  const described = [
    ...packages
      .filter((each) => each.comment && isUsableName(each, context.reporter))
      .map((each) => ({ ...each, name: modelNameOf(each) })),
    ...classes
      .filter((each) => each.comment && isPackageInfo(each))
      .map((each) => ({ ...each, name: packageOf(modelNameOf(each)) })),
  ];
  return described.map(({ name, ...mapping }) => {
    const javadoc = readMappedJavadoc(mapping, { ...context, scope: { packageName: name } });
    return { name, docs: keepAsRemarks(javadoc, javadoc.parameters) };
  });
}

export function readClassMapping(mapping: ClassMapping, context: MappingContext): ClassDoc {
  const name = modelNameOf(mapping);
  const isDeclared = ({ names }: Mapped): boolean => !isSyntheticName(names[0] ?? '');
  const fields = mapping.fields.filter(isDeclared).map((field) => readFieldMapping(field, context));
  const methods = mapping.methods.filter(isDeclared).map((method) => readMethodMapping(method, mapping, context));
  const javadoc = readMappedJavadoc(mapping, context);
  // A `@param` tag on a class, other than for a type parameter, describes a record component.
  const typeOf = (component: string): JavaType =>
    fields.find((each) => each.name === component)?.type ?? unknownType('?');
  const components = javadoc.parameters
    .filter((tag) => !tag.name.value.startsWith('<'))
    .map(({ name: { value } }) => createParameter(value, typeOf(value)));
  return createClass(name, {
    docs: keepAsRemarks(javadoc, []),
    typeParameters: typeParametersIn(javadoc),
    components,
    parameterTags: javadoc.parameters.length > 0 ? javadoc.parameters.map(plainTag) : undefined,
    members: [...fields, ...methods],
    otherNames: otherNamesOf(mapping, context.namespaces),
    location: mapping.location,
  });
}

function readFieldMapping(mapping: FieldMapping, context: MappingContext): FieldDoc {
  const name = mapping.names[0] ?? '';
  const type = parseFieldDescriptor(mapping.descriptor ?? '') ?? unknownType('?');
  const javadoc = readMappedJavadoc(mapping, { ...context, member: name });
  return createField(name, type, {
    docs: keepAsRemarks(javadoc, javadoc.parameters),
    constants: readConstants(mapping.constants, type, context),
    otherNames: otherNamesOf(mapping, context.namespaces),
    location: mapping.location,
  });
}
