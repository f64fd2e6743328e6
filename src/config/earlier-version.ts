/** One entry of `history` in the config. */
export interface EarlierVersion {
  version: string;
  inputs: string[];
  /** These values override the config's `variables` for this version. */
  variables?: Record<string, string>;
  /** The classpath of this version. Default: the config's. */
  classpath?: string[];
  /** Build a full site for this version, under `versions/`. Default: false. */
  pages?: boolean;
}
