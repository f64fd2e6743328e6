import type Handlebars from 'handlebars';

/** Handlebars' code generator, as far as it is extended here. Its own types leave it out. */
interface Generator {
  compiler: unknown;
  environment: { children: { index: number }[] };
  nameLookup(parent: unknown, name: string, type: string): unknown;
  resolvePossibleLambda(): void;
  programExpression(block: number): string;
  invokeKnownHelper(count: number, name: string): void;
  setupParams(name: string, count: number, params: unknown[]): { fn: string; inverse: string };
  useRegister(name: string): void;
  push(code: unknown[]): void;
}

/** What Handlebars has for a block that is left out, such as a missing `else`. */
const NO_BLOCK = 'container.noop';

/** `@root`, `@index` and the like, which a user's partial may ask for inside a built-in loop. */
const LOOP_DATA =
  '{ root: data.root, _parent: data, key: index, index, first: index === 0, last: index === all.length - 1 }';

function call(block: string, context: string, data = 'data'): string {
  return block === NO_BLOCK ? '""' : `${block}(container, ${context}, helpers, partials, ${data})`;
}

/** Built-in templates are trusted, so they read properties, branch and loop in plain JavaScript, which is faster. */
export function handlebarsForBuiltIns(handlebars: typeof Handlebars): typeof Handlebars {
  const { JavaScriptCompiler } = handlebars as unknown as { JavaScriptCompiler: new () => Generator };

  class DirectGenerator extends JavaScriptCompiler {
    override nameLookup(parent: unknown, name: string): unknown {
      return [parent, `[${JSON.stringify(name)}]`];
    }

    override resolvePossibleLambda(): void {
      // The model of a page holds no functions.
    }

    /** The blocks of a template are methods of one object. They are called without the contexts that `../` needs. */
    override programExpression(block: number): string {
      return `this[${this.environment.children[block]?.index}]`;
    }

    override invokeKnownHelper(count: number, name: string): void {
      const params: unknown[] = [];
      const { fn, inverse } = this.setupParams(name, count, params);
      const branches = new Map([
        ['if', [call(fn, 'depth0'), call(inverse, 'depth0')]],
        ['unless', [call(inverse, 'depth0'), call(fn, 'depth0')]],
        ['with', [call(fn, 'tested'), call(inverse, 'depth0')]],
        [
          'each',
          [
            `tested.reduce((text, item, index, all) => text + ${call(fn, 'item', LOOP_DATA)}, "")`,
            call(inverse, 'depth0'),
          ],
        ],
      ]).get(name);
      if (!branches) throw new Error(`A built-in template cannot use the helper ${name}.`);
      this.useRegister('tested');
      this.push(['((tested = ', params[0], `) && tested.length !== 0 ? ${branches.join(' : ')})`]);
    }
  }

  // Handlebars makes the generators for nested blocks from this.
  DirectGenerator.prototype.compiler = DirectGenerator;

  return Object.assign(handlebars.create(), { JavaScriptCompiler: DirectGenerator });
}
