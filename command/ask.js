// Puts a batch of files to the types. No rule of Python lives here.

import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runCompiler } from './compiler/compile.js'
import { evaluateEach } from './compiler/evaluate.js'
import { withFolder } from './compiler/folder.js'
import { literalType, literalValue } from './compiler/literal.js'
import { diagnosticOf, isRow, rowTypes, verdictOf } from './verdict.js'

/** @import { Compilation, Limits } from './compiler/compile.js' */
/** @import { Evaluation } from './compiler/evaluate.js' */
/** @import { Installation } from './compiler/installed.js' */
/** @import { Modules } from './imports/modules.js' */
/** @import { Diagnostic, Verdict } from './verdict.js' */

/**
 * @typedef {object} Engine
 * @property {Installation} typescript
 * @property {Limits} limits
 * @property {(compilation: Compilation) => void} onCompiled Hears of each compiler run that finishes.
 */

/**
 * @typedef {object} Question
 * @property {string} text
 * @property {Record<string, unknown>} options
 * @property {Modules} modules
 * @property {string[]} imported The modules that the file imports itself.
 */

/** @typedef {'known' | 'unknown' | Diagnostic} ImportStatus */

/** @typedef {Verdict & { statuses: Map<string, ImportStatus> }} Answer */

export const packageFolder = fileURLToPath(new URL('..', import.meta.url))

const tsconfig = JSON.stringify({
  compilerOptions: {
    target: 'es2022',
    lib: ['es5'],
    module: 'preserve',
    moduleResolution: 'bundler',
    types: [],
    strict: true,
    noEmit: true,
    noErrorTruncation: true,
    skipLibCheck: true,
    paths: { '~/*': [join(packageFolder, 'types/python/*')] },
  },
  files: ['batch.ts'],
})

const head = `import type { Check } from '~/check.js'
import type { ImportStatuses } from '~/imports.js'${rowTypes}`

/** @type {(expressions: string[], declarations: string[], engine: Engine) => Promise<Evaluation[]>} */
const evaluate = (expressions, declarations, { typescript, limits, onCompiled }) =>
  evaluateEach(expressions, {
    prelude: [head, ...declarations].join('\n'),
    compile: (files) =>
      withFolder({ ...files, 'tsconfig.json': tsconfig }, async (folder) => {
        const compilation = await runCompiler(typescript, folder, 'tsconfig.json', limits)
        onCompiled(compilation)
        return compilation
      }),
  })

/** @type {(names: string[], evaluation: Evaluation | undefined) => Map<string, ImportStatus>} */
function statusesOf(names, evaluation) {
  const statuses = literalValue(evaluation?.printed ?? '')
  return new Map(
    names.map((name, index) => {
      const status = Array.isArray(statuses) && statuses[index]
      return [name, isRow(status) ? diagnosticOf(status) : status === 'known' ? status : 'unknown']
    }),
  )
}

/** Gives each type one declaration, however often it is used. */
class Declarations {
  /** @type {string[]} */
  lines = []
  /** @type {Map<unknown, string>} */
  #names = new Map()

  /** @type {(key: unknown, write: (name: string) => string) => string} */
  #declare(key, write) {
    let name = this.#names.get(key)
    if (name === undefined) {
      name = `Given${this.#names.size}`
      this.#names.set(key, name)
      this.lines.push(write(name))
    }
    return name
  }

  /** @type {(text: string) => string} */
  text(text) {
    return this.#declare(text, (name) => `type ${name} = ${literalType(text)}`)
  }

  /** @type {(question: Question) => string} Files with one and the same `modules` share the work on them. */
  options({ options: { modules: stated, ...others }, modules }) {
    const texts = stated ? new Map([...modules.texts, ...Object.entries(stated)]) : modules.texts
    const type = this.#declare(texts.size > 0 ? texts : undefined, (name) => {
      const fields = [...texts].map(([module, text]) => `${literalType(module)}: ${this.text(text)}`)
      return `interface ${name} { ${fields.join('; ')} }`
    })
    return `${literalType(others).slice(0, -1)}, modules: ${type} }`
  }
}

/**
 * One answer for each question, from one compiler run if all goes well.
 * @type {(questions: Question[], engine: Engine) => Promise<Answer[]>}
 */
export async function ask(questions, engine) {
  const declarations = new Declarations()
  const expressions = questions.flatMap((question) => {
    const options = declarations.options(question)
    return [
      `Rows<Check<${declarations.text(question.text)}, ${options}>>`,
      `Rows<ImportStatuses<${literalType(question.imported)}, ${options}>>`,
    ]
  })
  const evaluations = await evaluate(expressions, declarations.lines, engine)
  return questions.map(({ imported }, index) => ({
    ...verdictOf(evaluations[2 * index] ?? { error: 'it gave no answer' }),
    statuses: statusesOf(imported, evaluations[2 * index + 1]),
  }))
}

/**
 * Those of the names that the types know without a file.
 * @type {(names: string[], options: object, engine: Engine) => Promise<Set<string>>}
 */
export async function builtInAmong(names, options, engine) {
  if (names.length === 0) return new Set()
  const [evaluation] = await evaluate(
    [`Rows<ImportStatuses<${literalType(names)}, ${literalType(options)}>>`],
    [],
    engine,
  )
  const statuses = statusesOf(names, evaluation)
  return new Set(names.filter((name) => statuses.get(name) === 'known'))
}
