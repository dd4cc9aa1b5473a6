// Mutated sources, annotations and signatures: each must end in an answer or in an error of our own.
// `FUZZ=long` tries forty times as many, and `SEED` picks others.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { dialects } from '../../command/source.js'
import { diagnose } from '../../scripts/check/diagnose.js'
import { tryEvaluate } from '../../scripts/lib/evaluate.js'
import { literalType } from '../../scripts/lib/literal.js'
import { annotations, expressions, modules, patterns, programs, shapeStrings, signatures } from './samples.js'
import { variadicPrograms } from './variadic-programs.js'

const seed = Number(process.env.SEED ?? 646)
const rounds = process.env.FUZZ === 'long' ? 40 : 1

const fragments = [
  ...'()[]{},:;.=*-+|/@#"\'`\\$\t\n\r …é😀',
  ...['', '', '...', '->', '**', '"""', 'f"{', '()', '[]', '\n    ', '0', '-1', '1e3', '99999999999999999999'],
  ...'None lambda if not as def class self tuple Callable Literal Generic Unpack Any Never'.split(' '),
  // Every TypeScript object has these, so a lookup table may seem to hold them.
  ...['constructor', 'toString', '__proto__', 'length'],
]

const tokensOf = (text: string): string[] => text.match(/\w+|\.\.\.|\s+|./gu) ?? []

const isWord = (token: string): boolean => /^\w/.test(token)

/** Most edits put one of the texts' own words for another, which keeps the syntax and changes the meaning. */
function mutants(texts: string[], numRuns: number, round: number): string[] {
  const words = [...texts.flatMap(tokensOf), ...fragments].filter(isWord)
  const reword = fc.tuple(fc.nat(), fc.constantFrom(...words)).map(([at, word]) => (tokens: string[]) => {
    const places = [...tokens.keys()].filter((place) => isWord(tokens[place]))
    tokens[places[at % places.length]] = word
  })
  const splice = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...fragments)).map(
    ([at, cut, text]) =>
      (tokens: string[]) =>
        void tokens.splice(at % (tokens.length + 1), cut, text),
  )
  const edits = fc.array(fc.oneof(reword, reword, splice), { minLength: 1, maxLength: 3 })
  const drawn = fc.sample(fc.tuple(fc.constantFrom(...texts), edits), { seed: seed + round, numRuns, unbiased: true })
  return drawn.map(([text, steps]) => {
    const tokens = tokensOf(text)
    for (const step of steps) step(tokens)
    return tokens.join('')
  })
}

async function inRounds(complaintsOf: (round: number) => Promise<string[]>): Promise<void> {
  const complaints: string[] = []
  for (let round = 0; round < rounds; round++) complaints.push(...(await complaintsOf(round)))
  assert.deepEqual(complaints, [])
}

function fuzzSources(textsOf: (round: number) => string[], dialectAt: (index: number) => string): Promise<void> {
  return inRounds(async (round) => {
    const texts = textsOf(round)
    const sources = texts.map((text, index) => ({ text, options: { dialect: dialectAt(index) } }))
    return (await diagnose(sources)).flatMap(({ diagnostics, failure }, index) => {
      const last = texts[index].split(/\r\n?|\n/).length
      const isSound = diagnostics?.every(
        ({ line, code, message }, place) =>
          line >= (diagnostics[place - 1]?.line ?? 1) && line <= last && /^[a-z-]+$/.test(code) && message !== '',
      )
      return isSound ? [] : [`${JSON.stringify(sources[index])}: ${failure ?? JSON.stringify(diagnostics)}`]
    })
  })
}

const anyDialect = (index: number): string => dialects[index % 8] ?? 'extended'

test('a source gives diagnostics on its own lines, in order', () =>
  fuzzSources(
    (round) => [...mutants(programs, 50, round), ...mutants([...modules, ...expressions], 50, round)],
    anyDialect,
  ))

test('so do well-formed variadic declarations, with any arguments', () =>
  fuzzSources(
    (round) => fc.sample(variadicPrograms, { seed: seed + round, numRuns: 16 }),
    (index) => (index % 2 === 0 ? 'spec' : 'extended'),
  ))

const usingShape = (shape: string): string => `from jaxtyping import Array, Float
def f(x: Float[Array, ${JSON.stringify(shape)}]) -> Float[Array, ${JSON.stringify(shape)}]: return x
def g(x: NDArray[2, 3, 4, 5]): reveal_type(f(x))`

test('so does a shape string', () =>
  fuzzSources(
    (round) => mutants(shapeStrings, 30, round).map(usingShape),
    () => 'extended',
  ))

const prelude = `import type { Fail, Fn, Match, Reveal, Type } from 'starshape'
type Told<Result> = 0 extends 1 & Result ? 'any' : [Result] extends [never] ? 'never'
  : [Result] extends [Fail] ? [Result['code'], Result['message']] : 'answer'`

function fuzz(texts: string[], use: (text: string) => string): Promise<void> {
  return inRounds(async (round) => {
    const types = mutants(texts, 60, round).map((text) => use(literalType(text)))
    const answers = await tryEvaluate(
      types.map((type) => `Told<${type}>`),
      { prelude },
    )
    return answers.flatMap(({ printed = '', error }, index) => {
      const wasAskedFor = /^"any"$/.test(printed)
        ? /Any/.test(types[index])
        : /^"never"$/.test(printed) && /Never/.test(types[index])
      const isSound = wasAskedFor || /^"answer"$|^\["[a-z-]+", "(?:[^"\\]|\\.){10,}"\]$/.test(printed)
      return isSound ? [] : [`${types[index]}: ${error ?? printed}`]
    })
  })
}

test('an annotation gives a type or a sentence', () => fuzz(annotations, (text) => `Type<${text}>`))

test('a signature gives a function or a sentence', () => fuzz(signatures, (text) => `Fn<${text}>`))

test('a pattern gives bindings or a sentence', () => fuzz(patterns, (text) => `Match<${text}, [number[], string, 2]>`))

test('an expression gives a printed type or a sentence', () =>
  fuzz(expressions, (text) => `Reveal<'a = b = c = d = e = f = g = h = (1, "a")', ${text}>`))
