import type { Api, ClassDoc } from '../../model/api.js';

const GAME_PACKAGES = /^(net\.minecraft|com\.mojang)\./;

/** Decides what a page says because of where its class comes from. */
export class Origins {
  private readonly isSiteOfGame: boolean;
  private readonly haveSameInputs: boolean;

  constructor(api: Api) {
    const classes = [...api.classes.values()];
    this.isSiteOfGame = classes.some(provesGame);
    const inputs = classes.map(({ sources }) => sources.map(({ label, name }) => `${label} ${name}`).join());
    this.haveSameInputs = new Set(inputs.filter(Boolean)).size <= 1;
  }

  /** Whether readers may aim mixins and access rules at the class. */
  isOfGame(className: string): boolean {
    return this.isSiteOfGame || GAME_PACKAGES.test(className);
  }

  /** Naming the inputs of a class helps where they explain its gaps, give a version, or differ from those of others. */
  areWorthNaming(owner: ClassDoc): boolean {
    if (isSparse(owner) || owner.sources.some(({ version }) => version)) return true;
    return !this.haveSameInputs && !isOnlyInSources(owner);
  }
}

/** Only mappings describe the class, and they say nothing of kinds, modifiers or supertypes. */
export function isSparse({ sources }: ClassDoc): boolean {
  return sources.every(({ kind }) => kind === 'mappings');
}

function isOnlyInSources({ sources }: ClassDoc): boolean {
  return sources.every(({ isJavaSource }) => isJavaSource);
}

/** A server or a mod may keep a few sources in the game's packages, which says nothing about its other classes. */
function provesGame(owner: ClassDoc): boolean {
  return (
    (GAME_PACKAGES.test(owner.name) && !isOnlyInSources(owner)) ||
    owner.sources.some(({ kind }) => kind === 'mappings') ||
    Boolean(owner.otherNames?.length || owner.injected?.length || owner.widened) ||
    owner.members.some(({ widened }) => widened)
  );
}
