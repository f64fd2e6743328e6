import { quoted } from '../../diagnostics/wording.js';
import type { CommentNode } from '../../model/comment.js';
import { codeNode, elementNode } from '../../model/comment.js';
import type { LocatedText } from '../../model/location.js';
import { sliceText } from '../../model/location.js';
import type { CommentContext } from '../context.js';
import { rawText } from '../to-text.js';
import { applyMarkup, snippetAttributes } from './snippet-markup.js';

const HEADER = /^(?:"[^"]*"|'[^']*'|[^:"'])*/;

/** `{@snippet}`, with its code after a colon, in a file, or both. */
export function readSnippet(body: LocatedText, context: CommentContext): CommentNode[] {
  const header = HEADER.exec(body.value)?.[0] ?? '';
  const attributes = snippetAttributes(header);
  const warn = (message: string, hint?: string): void =>
    context.reporter.warn({ code: 'malformed-tag', at: body.locate(0, header.length), message, hint });
  const className = attributes.get('class');
  const path = attributes.get('file') ?? (className && `${className.replaceAll('.', '/')}.java`);
  const language = attributes.get('lang') ?? /\.(\w+)$/.exec(path ?? '')?.[1] ?? 'java';
  const options = { language, region: attributes.get('region') };

  const start = header.length + (/^:[ \t]*\n?/.exec(body.value.slice(header.length))?.[0].length ?? 0);
  const inline = start > header.length ? applyMarkup(sliceText(body, start), options, context) : undefined;
  const file = path === undefined ? undefined : context.findSnippet?.(path);
  const external = file && applyMarkup(file, options, context);
  const shown = inline ?? external;
  if (path !== undefined && !file) {
    const hint = "It is looked for in the package's snippet-files folder, and then in the config's snippetPath.";
    warn(`The snippet's file ${quoted(path)} was not found.${shown ? '' : ' Its name is shown instead.'}`, hint);
  } else if (!shown)
    warn(
      options.region
        ? `The snippet has no region ${quoted(options.region)}.`
        : 'This snippet has no code and names no file.',
    );
  else if (inline && external && rawText(inline) !== rawText(external))
    warn(`This snippet differs from its file, ${path}.`);
  if (!shown) return [codeNode(body.value.trim())];
  const code = elementNode('code', shown, { class: `language-${language.replace(/\W/g, '')}` });
  return [{ ...elementNode('pre', [code]), ...(attributes.get('id') && { anchor: attributes.get('id') }) }];
}
