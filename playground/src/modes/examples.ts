// The sources to start from.

import { part } from '../dom.js'

const files = import.meta.glob<string>('../../examples/*.{ts,py}', { query: '?raw', import: 'default', eager: true })

/** An example's first line is a comment that names it. */
const titleOf = (text: string): string => text.split('\n')[0].replace(/^\W+|\.\s*$/g, '')

/** Fills a menu with the examples of one language, and gives the first. */
export function offerExamples(menuId: string, extension: string, choose: (text: string) => void): string {
  const texts = Object.entries(files).flatMap(([path, text]) => (path.endsWith(extension) ? [text] : []))
  const menu = part<HTMLSelectElement>(menuId)
  menu.append(...texts.map((text) => new Option(titleOf(text))))
  menu.addEventListener('change', () => choose(texts[menu.selectedIndex]))
  return texts[0]
}

/** Once a source is the user's own, its menu names no example, so that any can be chosen again. */
export function leaveExamples(menuId: string): void {
  part<HTMLSelectElement>(menuId).selectedIndex = -1
}
