/** Elements are only ever made here, from strings that stay text. */
export function byId<Type extends Element = HTMLElement>(id: string): Type {
  return document.querySelector<Type>(`#${id}`)!;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function svg(tag: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.textContent = text;
  return element;
}

/** Radio buttons that look like tabs, so the arrow keys move between them. */
export function showTabs(id: string, tabs: ReadonlyMap<string, { readonly label: string }>, chosen: string): void {
  const radios = [...tabs].map(([value, { label }]) =>
    html('label', {}, html('input', { type: 'radio', name: id, value, checked: value === chosen }), label),
  );
  byId(id).replaceChildren(...radios);
}
