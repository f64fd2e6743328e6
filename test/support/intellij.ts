// How IntelliJ IDEA cuts a hover out of a javadoc page, from a reading of its sources. It cannot be run in a test.

const END = '<!-- ========= END OF CLASS DATA ========= -->';

const escapeXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const holdsAny = (line, parts) => parts.some((part) => line.toLowerCase().includes(part.toLowerCase()));

function linesBetween(html, starts, ends) {
  const lines = html.split('\n');
  const first = lines.findIndex((line) => holdsAny(line, starts));
  if (first < 0) return undefined;
  const last = lines.findIndex((line, index) => index > first && holdsAny(line, ends));
  return lines.slice(first, last < 0 ? undefined : last);
}

export const intellij = {
  classText: (html) => linesBetween(html, ['START OF CLASS DATA'], ['SUMMARY ========', END])?.join('\n'),
  memberText: (html, anchor) =>
    linesBetween(html, [` id="${escapeXml(anchor)}"`, ` name="${escapeXml(anchor)}"`], [' id=', ' name=', END])
      ?.filter((line) => !holdsAny(line, ['<hr>', '<ul class="blockList">', '<li class="blockList">']))
      .join('\n'),
  packageText: (html, name) =>
    linesBetween(html, [`package ${name} description`], ['START OF BOTTOM NAVBAR'])?.join('\n'),
};
