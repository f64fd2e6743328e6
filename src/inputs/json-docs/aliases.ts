import { parseType, type TypeSyntax } from '../../java/type-parser.js';

const BUILT_IN = {
  obj: 'java.lang.Object',
  string: 'java.lang.String',
  wboolean: 'java.lang.Boolean',
  wbyte: 'java.lang.Byte',
  wchar: 'java.lang.Character',
  wshort: 'java.lang.Short',
  wint: 'java.lang.Integer',
  wlong: 'java.lang.Long',
  wfloat: 'java.lang.Float',
  wdouble: 'java.lang.Double',
  deprecated: 'java.lang.Deprecated',
  file: 'java.io.File',
  date: 'java.util.Date',
  list: 'java.util.List',
  set: 'java.util.Set',
  map: 'java.util.Map',
  nullable: 'javax.annotation.Nullable',
  bytebuf: 'io.netty.buffer.ByteBuf',
  codec: 'com.mojang.serialization.Codec',
  component: 'net.minecraft.network.chat.Component',
  fbytebuf: 'net.minecraft.network.FriendlyByteBuf',
};

export type Aliases = ReadonlyMap<string, TypeSyntax>;

/** The user's aliases win over the built-in ones. The config's check has made sure that they parse and end. */
export function createAliases(own: ReadonlyMap<string, string>): Aliases {
  const aliases = new Map<string, TypeSyntax>();
  for (const [name, text] of [...Object.entries(BUILT_IN), ...own]) {
    const { syntax } = parseType(text);
    if (syntax) aliases.set(name, syntax);
  }
  return aliases;
}
