import type Handlebars from 'handlebars';

/** Handlebars' code generator, as far as it is extended here. Its own types leave it out. */
interface Generator {
  compiler: unknown;
  nameLookup(parent: unknown, name: string, type: string): unknown;
  invokeKnownHelper(count: number, name: string): void;
  setupParams(name: string, count: number, params: unknown[]): { fn: unknown; inverse: unknown };
  useRegister(name: string): void;
  push(code: unknown[]): void;
}

export function handlebarsForBuiltIns(handlebars: typeof Handlebars): typeof Handlebars {
  const { JavaScriptCompiler } = handlebars as unknown as { JavaScriptCompiler: new () => Generator };

  /** Built-in templates are trusted, so they read properties and branch in plain JavaScript, which is faster. */
  class DirectGenerator extends JavaScriptCompiler {
    override nameLookup(parent: unknown, name: string): unknown {
      return [parent, `[${JSON.stringify(name)}]`];
    }

    override invokeKnownHelper(count: number, name: string): void {
      if (name !== 'if' && name !== 'unless') {
        super.invokeKnownHelper(count, name);
        return;
      }
      const params: unknown[] = [];
      const { fn, inverse } = this.setupParams(name, count, params);
      const [whenFilled, whenEmpty] = name === 'if' ? [fn, inverse] : [inverse, fn];
      this.useRegister('tested');
      this.push(['((tested = ', params[0], ') && tested.length !== 0 ? ', whenFilled, ' : ', whenEmpty, ')(depth0)']);
    }
  }

  // Handlebars makes the generators for nested blocks from this.
  DirectGenerator.prototype.compiler = DirectGenerator;

  return Object.assign(handlebars.create(), { JavaScriptCompiler: DirectGenerator });
}
