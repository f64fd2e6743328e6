/** Markup that is safe to print. Handlebars escapes every other value, so templates never need `{{{…}}}`. */
export class Html {
  constructor(private readonly markup: string) {}

  toHTML(): string {
    return this.markup;
  }
}

/** The number of characters that a reader sees of a signature's markup. */
export function visibleLength(markup: string): number {
  return markup.replace(/<[^>]*>|(?<=&)[#\w]+;/g, '').length;
}

export function joinHtml(parts: readonly Html[], separator: string): Html {
  return new Html(parts.map((part) => part.toHTML()).join(separator));
}
