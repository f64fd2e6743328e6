import { dirname, join } from 'node:path';
import { namedFile, peekText } from '../../../io/input-files.js';
import { getOrCompute } from '../../../util/maps.js';

/** The keys of `lombok.config`, in lower case and without `lombok.`. A key that is no list has one value. */
export type LombokConfig = ReadonlyMap<string, readonly string[]>;

/** Reads the `lombok.config` files of a folder and of those above it. The nearest one wins. */
export class LombokConfigs {
  private readonly known = new Map<string, LombokConfig>();

  in(folder: string): LombokConfig {
    return getOrCompute(this.known, folder, () => {
      const text = peekText(namedFile(join(folder, 'lombok.config')));
      const isTop = dirname(folder) === folder || /^\s*config\.stopBubbling\s*=\s*true/im.test(text);
      const config = new Map(isTop ? [] : this.in(dirname(folder)));
      const lines = text.matchAll(/^\s*(clear\s+)?lombok\.([\w.]+)[ \t]*([-+]?)=?[ \t]*(\S*)/gim);
      for (const [, isCleared, name = '', operator, value = ''] of lines) {
        const key = name.toLowerCase();
        const others = operator ? (config.get(key) ?? []).filter((each) => each !== value) : [];
        if (isCleared) config.delete(key);
        else config.set(key, operator === '-' ? others : [...others, value]);
      }
      return config;
    });
  }
}

export function isSet(config: LombokConfig, key: string): boolean | undefined {
  const [value] = config.get(key.toLowerCase()) ?? [];
  return value === undefined ? undefined : value.toLowerCase() === 'true';
}
