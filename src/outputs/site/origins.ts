import type { Api, ClassDoc } from '../../model/api.js';
import { isDeclaredInJson, isFromCode } from '../../model/members.js';

const GAME_PACKAGES = /^(net\.minecraft|com\.mojang)\./;

/** Decides what a page says because of where its class comes from. */
export class Origins {
  private readonly isSiteOfGame: boolean;
  private readonly haveSameInputs: boolean;

  constructor(private readonly api: Api) {
    const classes = [...api.classes.values()];
    // A server or a mod may keep a few of the game's classes or mappings, which says nothing about its own sources.
    const ownSources = classes.filter((each) => isOnlyInSources(each) && !showsGame(each));
    this.isSiteOfGame = ownSources.length < classes.length / 2 && classes.some(showsGame);
    const inputs = classes.map(({ sources }) => sources.map(({ label, name }) => `${label} ${name}`).join());
    this.haveSameInputs = new Set(inputs.filter(Boolean)).size <= 1;
  }

  /** Whether readers may aim mixins and access rules at the class. */
  isOfGame(className: string): boolean {
    const owner = this.api.classes.get(className);
    return this.isSiteOfGame || (owner !== undefined && showsGame(owner));
  }

  /** Naming the inputs of a class helps where they explain its gaps, give a version, or differ from those of others. */
  areWorthNaming(owner: ClassDoc): boolean {
    if (isSparse(owner) || owner.sources.some(({ version }) => version)) return true;
    return !this.haveSameInputs && !isOnlyInSources(owner);
  }
}

/** Only mappings describe the class, and they say nothing of kinds, modifiers or supertypes. */
export function isSparse(owner: ClassDoc): boolean {
  return !isFromCode(owner) && !isDeclaredInJson(owner);
}

function isOnlyInSources({ sources }: ClassDoc): boolean {
  return sources.every(({ isJavaSource }) => isJavaSource);
}

/** Mappings and access rules are made for the game, whatever its packages are called. */
function showsGame(owner: ClassDoc): boolean {
  return (
    GAME_PACKAGES.test(owner.name) ||
    owner.sources.some(({ kind }) => kind === 'mappings') ||
    Boolean(owner.otherNames?.length || owner.injected?.length || owner.widened) ||
    owner.members.some(({ widened }) => widened)
  );
}
