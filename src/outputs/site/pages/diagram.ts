import { nestedName, OBJECT } from '../../../java/names.js';
import type { Api, ClassDoc } from '../../../model/api.js';
import type { Markup } from '../markup.js';

interface Box {
  label: string;
  href?: string;
  x: number;
  y: number;
  width: number;
  /** Where its text is anchored. */
  middle: number;
  baseline: number;
  isSelf: boolean;
}

/** A class between its direct supertypes and its direct subtypes. */
export interface Diagram {
  width: number;
  height: number;
  boxes: Box[];
  /** A dashed line stands for an interface. */
  lines: { path: string; isDashed: boolean }[];
}

interface Relative {
  label: string;
  href?: string;
  isDashed: boolean;
}

const MAX_ROW_WIDTH = 860;
const CHARACTER_WIDTH = 7.3;
const BOX = { height: 26, padding: 10, gap: 12, rowGap: 28 };

export function diagramOf(owner: ClassDoc, { classes }: Api, markup: Markup): Diagram | undefined {
  const relative = (className: string, isDashed: boolean): Relative => ({
    label: nestedName(className),
    href: markup.href({ kind: 'class', className }),
    isDashed,
  });
  const parents = [owner.superclass, ...owner.interfaces].flatMap((type) =>
    type?.kind === 'class' && type.name !== OBJECT ? relative(type.name, type !== owner.superclass) : [],
  );
  const isDirect = (name: string): boolean =>
    classes.get(name)?.interfaces.some((type) => type.kind === 'class' && type.name === owner.name) ?? false;
  const { subtypes, implementors } = owner.relations;
  const children = [...subtypes, ...implementors].flatMap((name) =>
    classes.get(name)?.relations.superclasses[0]?.type.name === owner.name || isDirect(name)
      ? relative(name, isDirect(name))
      : [],
  );
  // Without subtypes the diagram would only repeat the signature.
  if (children.length === 0) return undefined;

  const self: Relative[] = [{ label: nestedName(owner.name), isDashed: false }];
  const rows = [fitInRow(parents), self, fitInRow(children)].filter((row) => row.length > 0);
  const width = Math.max(...rows.map(rowWidth)) + 2;
  const selfTop = 1 + rows.indexOf(self) * (BOX.height + BOX.rowGap);
  const height = rows.length * (BOX.height + BOX.rowGap) - BOX.rowGap + 2;
  const diagram: Diagram = { width, height, boxes: [], lines: [] };
  for (const [level, row] of rows.entries()) {
    const y = 1 + level * (BOX.height + BOX.rowGap);
    let x = (width - rowWidth(row)) / 2;
    for (const { label, href, isDashed } of row) {
      const middle = x + boxWidth(label) / 2;
      diagram.boxes.push({ label, href, x, y, width: boxWidth(label), middle, baseline: y + 17, isSelf: row === self });
      const isAbove = y < selfTop;
      const from = isAbove ? y + BOX.height : y;
      const to = isAbove ? selfTop : selfTop + BOX.height;
      if (row !== self)
        diagram.lines.push({
          path: `M${middle} ${from}C${middle} ${to} ${width / 2} ${from} ${width / 2} ${to}`,
          isDashed,
        });
      x += boxWidth(label) + BOX.gap;
    }
  }
  return diagram;
}

function boxWidth(label: string): number {
  return 2 * Math.ceil((label.length * CHARACTER_WIDTH) / 2 + BOX.padding);
}

function rowWidth(row: readonly Relative[]): number {
  return row.reduce((sum, { label }) => sum + boxWidth(label) + BOX.gap, -BOX.gap);
}

/** Keeps as many relatives as fit in a row, and counts the rest. The page lists them all above the diagram. */
function fitInRow(relatives: readonly Relative[]): Relative[] {
  if (rowWidth(relatives) <= MAX_ROW_WIDTH || relatives.length === 1) return [...relatives];
  let count = 1;
  while (rowWidth(relatives.slice(0, count + 1)) <= MAX_ROW_WIDTH - 100) count++;
  return [
    ...relatives.slice(0, count),
    { label: `${relatives.length - count} more`, isDashed: relatives.at(-1)?.isDashed ?? false },
  ];
}
