// A literal default must satisfy the refinements of its parameter, since a body relies on them.

import type { Assign } from '../solver/relate/assign.js'
import type { Absent } from '../support/absent.js'
import type { Fail } from '../support/fail.js'
import type { Callable, Parameter } from '../terms/callable.js'
import type { Within } from '../terms/children.js'
import type { IdsIn } from '../terms/mentions.js'
import type { Native, Refined } from '../terms/term.js'

/** What was read, or a `Fail` for its first wrong default. The text is asked first, which is cheaper. */
export type WithSoundDefaults<Read, Text, Context> = Text extends `${string}=${string}`
  ? Read extends { callable: Callable<infer Parameters> }
    ? FirstWrong<Parameters, Read, Text, Context>
    : Read
  : Read

type FirstWrong<Parameters, Read, Text extends string, Context> = Parameters extends [
  infer First extends Parameter,
  ...infer Rest,
]
  ? Verdict<LiteralIn<First['default']>, First['type'], Context> extends infer Failure extends Fail
    ? Fail<Failure['code'], `The default of "${First['name']}" is wrong: ${Failure['message']}, in ${Text}`>
    : FirstWrong<Rest, Read, Text, Context>
  : Read

// A type with a variable in it is left to each call.
type Verdict<Value, Type, Context> = Value extends Absent
  ? true
  : [Extract<Within<Type>, Refined>] extends [never]
    ? true
    : [IdsIn<Type>] extends [never]
      ? Assign<Native<Value, ''>, Type, Context>
      : true

/** The number or string that a default spells, or `Absent`. */
type LiteralIn<Text> = Text extends `${infer Whole extends bigint}.0`
  ? LiteralIn<`${Whole}`>
  : Text extends `${infer Value extends number}`
    ? number extends Value
      ? Absent
      : Value
    : Text extends `"${infer Value}"` | `'${infer Value}'`
      ? Value extends `${string}${'\\' | '"' | "'"}${string}`
        ? Absent
        : Value
      : Absent
