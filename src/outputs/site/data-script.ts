/** A script that sets one global. Engines parse a JSON string much faster than the same data as a literal. */
export function dataScript(global: string, data: object): string {
  return `window.${global}=JSON.parse(${JSON.stringify(JSON.stringify(data))});\n`;
}
