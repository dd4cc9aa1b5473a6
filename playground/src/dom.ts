// Small helpers for the page. Text is only ever set as text.

export function part<Element extends HTMLElement = HTMLElement>(id: string): Element {
  const found = document.getElementById(id)
  if (!found) throw new Error(`The page has no #${id}`)
  return found as Element
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  made.className = className
  made.append(...children)
  return made
}

/** A sentence whose words between backticks are code. */
export const withCode = (text: string): (Node | string)[] =>
  text
    .split(/(`` .*? ``|`[^`]*`)/)
    .map((piece, index) => (index % 2 === 0 ? piece : element('code', '', piece.replace(/^`` | ``$|^`|`$/g, ''))))

/** Says something above the editor, until the next thing is opened. */
export function announce(text: string): void {
  part('notice').textContent = text
}
