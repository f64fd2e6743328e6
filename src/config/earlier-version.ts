/** One entry of `history` in the config. */
export interface EarlierVersion {
  version: string;
  inputs: string[];
  /** Laid over the config's. */
  variables?: Record<string, string>;
  /** Default: the config's. */
  classpath?: string[];
  /** Give it a full site, under `versions/`. Default: false. */
  pages?: boolean;
}
