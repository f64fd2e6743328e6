/** A placeholder for when the config has no `url`. The page's script puts the real address in its place. */
export const UNKNOWN_SITE = 'https://THIS-SITE/';
