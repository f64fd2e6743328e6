// Turns the flags of `apply`, most of which are JavaSourceTransformer's, into its options.

import { ConfigError } from '../config/config-error.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { ContainerKind } from '../io/archives/read-entries.js';
import { splitClasspath } from '../io/downloads/addresses.js';
import { namedFile, readSource } from '../io/input-files.js';
import { type ApplyOptions, invalidOptions } from '../outputs/sources/options.js';

export interface ApplyFlags {
  classpath?: string[];
  librariesList?: string;
  constants?: boolean;
  ignorePrefix?: string[];
  inFormat?: ContainerKind | 'auto';
  outFormat?: ContainerKind | 'auto';
  problemsReport?: string;
  strict?: boolean;
  offline?: boolean;
  enableParchment?: boolean;
  parchmentMappings?: string;
  parchmentJavadoc?: boolean;
  parchmentConflictPrefix?: string;
  enableAccesstransformers?: boolean;
  accessTransformer?: string[];
  accessTransformerValidation?: 'log' | 'error';
  enableInterfaceInjection?: boolean;
  interfaceInjectionData?: string[];
  interfaceInjectionMarker?: string;
  interfaceInjectionStubs?: string;
  docs?: string[];
}

export function namesOwnInputs(flags: ApplyFlags): boolean {
  const { parchmentMappings, accessTransformer, interfaceInjectionData, enableInterfaceInjection } = flags;
  return (parchmentMappings ?? accessTransformer ?? interfaceInjectionData ?? enableInterfaceInjection) !== undefined;
}

export function optionsOf(sources: string, output: string, flags: ApplyFlags): ApplyOptions {
  if (flags.enableParchment && !flags.parchmentMappings && !flags.docs)
    throw invalidOptions('--enable-parchment needs --parchment-mappings.');
  if (flags.enableAccesstransformers && !flags.accessTransformer)
    throw invalidOptions('--enable-accesstransformers needs --access-transformer.');
  const unlessOff = <T>(enabled: boolean | undefined, value: T): T | undefined =>
    enabled === false ? undefined : value;
  const paths = splitClasspath(flags.classpath ?? []);
  return {
    sources,
    output,
    mappings: unlessOff(flags.enableParchment, flags.parchmentMappings),
    javadoc: flags.parchmentJavadoc,
    constants: flags.constants,
    conflictPrefix: flags.parchmentConflictPrefix,
    accessTransformers: unlessOff(flags.enableAccesstransformers, flags.accessTransformer),
    accessValidation: flags.accessTransformerValidation,
    problemsReport: flags.problemsReport,
    interfaceInjections: unlessOff(flags.enableInterfaceInjection, flags.interfaceInjectionData),
    injectionMarker: flags.interfaceInjectionMarker,
    injectionStubs: unlessOff(flags.enableInterfaceInjection, flags.interfaceInjectionStubs),
    classpath: [...paths, ...librariesIn(flags.librariesList)].filter((path) => path !== ''),
    ignorePrefixes: flags.ignorePrefix,
    inFormat: flags.inFormat === 'auto' ? undefined : flags.inFormat,
    outFormat: flags.outFormat === 'auto' ? undefined : flags.outFormat,
    strict: flags.strict,
    offline: flags.offline,
  };
}

function librariesIn(list: string | undefined): string[] {
  if (list === undefined) return [];
  const reporter = new Reporter();
  const source = readSource(namedFile(list), reporter);
  if (!source) throw new ConfigError(reporter.diagnostics());
  // Decompilers take the same list, with `-e=` before each path.
  return source.text.split('\n').map((line) => line.trim().replace(/^-e=/, ''));
}
