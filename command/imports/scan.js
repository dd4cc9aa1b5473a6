// Which modules a text asks for. This only tells which files to hand over: the types read the imports themselves.

import { linesOf } from '../decode.js'
import { stringOrComment } from '../source.js'

/**
 * @typedef {object} Import
 * @property {number} dots How many a relative import starts with.
 * @property {string[]} path The parts of the module's dotted name.
 * @property {string[]} names What `from` imports. Any of them may be a module too.
 */

const statement =
  /(?:^|[;:])[ \t\f]*(?:from(?=[ \t.])([ \t.\p{XIDC}]+?)(?<=[ \t.])import\b[ \t]*(\([^()]*\)|[^\n;]*)|import[ \t]+([^\n;]+))/gmu

/** @type {(list: string) => string[]} */
const namesIn = (list) => list.split(',').flatMap((item) => item.match(/^[\s(]*([.\p{XIDC}]+)/u)?.[1] ?? [])

/** @type {(module: string, names: string[]) => Import} */
const importOf = (module, names) => ({
  dots: module.search(/[^.]|$/),
  path: module.split('.').filter(Boolean),
  names,
})

/** @type {(text: string) => Import[]} */
export function importsIn(text) {
  const code = linesOf(text).join('\n').replace(stringOrComment, '').replaceAll('\\\n', ' ')
  return [...code.matchAll(statement)].flatMap(([, from, names = '', modules = '']) =>
    from === undefined
      ? namesIn(modules).map((module) => importOf(module, []))
      : [importOf(from.replace(/\s/g, ''), namesIn(names))],
  )
}
