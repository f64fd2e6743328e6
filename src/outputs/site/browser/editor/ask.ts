import { decodeUrlPart } from '../dom.js';
import { EDITOR_PATH, type EditorAnswers, type EditorFailure, type EditorRequest, TOKEN_HEADER } from './protocol.js';

const token = document.currentScript?.dataset.token ?? '';

/** Sends an action about an element of this page to `docgen serve`. */
export async function ask<Action extends keyof EditorAnswers>(
  action: Action,
  request: Omit<EditorRequest, 'page'>,
): Promise<EditorAnswers[Action] | EditorFailure> {
  const body = JSON.stringify({ ...request, page: decodeUrlPart(location.pathname.slice(1)) });
  try {
    const response = await fetch(`/${EDITOR_PATH}${action}`, {
      method: 'POST',
      headers: { [TOKEN_HEADER]: token },
      body,
    });
    const isJson = response.headers.get('content-type')?.includes('json');
    return isJson ? await response.json() : { failure: await response.text() };
  } catch {
    return { failure: 'docgen does not answer. Is "docgen serve --edit" still running?' };
  }
}

export function isFailure(answer: object): answer is EditorFailure {
  return 'failure' in answer;
}
