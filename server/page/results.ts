/** The names as a list, or their fields as a table, and the boxes that choose those. */
import { byId, html } from './dom.js';
import type { Made } from './messages.js';

function tableOf(fields: readonly string[], rows: readonly (readonly string[])[]): HTMLTableElement {
  const head = html('tr', {}, ...fields.map((field) => html('th', { scope: 'col' }, field)));
  const body = rows.map((row) => html('tr', {}, ...row.map((cell) => html('td', {}, html('bdi', {}, cell)))));
  return html('table', {}, html('thead', {}, head), html('tbody', {}, ...body));
}

/** Shows nothing, if nothing was made. */
export function showNames(made?: Made): void {
  const { names = [], table } = made ?? {};
  byId('names').replaceChildren(...(table ? [] : names.map((name) => html('li', { dir: 'auto' }, name))));
  byId('table').replaceChildren(...(table ? [tableOf(table.fields, table.rows)] : []));
  byId('names').hidden = !!table;
  byId('table').hidden = !table;
}

function boxes(): HTMLInputElement[] {
  return [...byId('columns').querySelectorAll('input')];
}

/** A chosen field stays on offer even if these names lack it, so that it can be turned off. */
export function showColumns(known: readonly string[], chosen: readonly string[]): void {
  const all = [...new Set([...known, ...chosen])];
  // New boxes would lose the keyboard's place.
  if (String(all) !== String(boxes().map(({ value }) => value))) {
    const labels = all.map((value) => html('label', {}, html('input', { type: 'checkbox', value }), value));
    byId('columns').replaceChildren(html('span', {}, 'Fields'), ...labels);
  }
  for (const box of boxes()) box.checked = chosen.includes(box.value);
  byId('columns').hidden = all.length < 2 && chosen.length === 0;
}

export function chosenColumns(): string[] {
  return boxes().flatMap(({ checked, value }) => (checked ? value : []));
}
