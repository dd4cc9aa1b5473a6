// Seeded Python programs of every kind, in turn.
import fc from 'fast-check'
import { callableKinds } from './callables.js'
import { type Generated, Program } from './program.js'
import { tupleKinds } from './tuples.js'
import { variadicKinds } from './variadics.js'

const kinds = Object.entries({ ...variadicKinds, ...tupleKinds, ...callableKinds })

/** More than any program asks for. */
const numbers = fc.array(fc.nat(), { minLength: 400, maxLength: 400 })

export function generate(count: number, seed: number): (Generated & { kind: string })[] {
  return fc.sample(numbers, { seed, numRuns: count, unbiased: true }).map((drawn, index) => {
    const [kind, write] = kinds[index % kinds.length]
    const program = new Program(drawn)
    write(program)
    return { kind, ...program.finish() }
  })
}
