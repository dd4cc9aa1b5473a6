// Where the arguments of a call may hold sizes below their top: in lists, records and options. Only there does the
// face look for unions and for the user's type parameters, since all else must reach the solver as it is.

import type { Callable, Parameter } from '../../terms/callable.js'
import type { Children, Within } from '../../terms/children.js'
import type { IdsIn } from '../../terms/mentions.js'
import type { AnyRecord } from '../../terms/record.js'
import type { Computed, Instance } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'

type AnyTensor = Instance<{ form: 'tensor' }>

/** The positions of such arguments, as text. After the leading parameters it is `string`, for any position. */
export type NestingOf<Signature> = Signature extends Callable
  ? NestingAt<Signature['parameters'], keyof Signature['parameters'] & `${number}`, Signature['sizes']>
  : never

type NestingAt<Parameters, Position, Sizes> = Position extends keyof Parameters
  ? Parameters[Position] extends Parameter<infer Kind, any, infer Type>
    ? Kind extends 'keyword' | 'keywords'
      ? HoldsSize<Type, Sizes> extends true
        ? string
        : never
      : Type extends AnyTensor | Variable | Computed | number | Callable
        ? never
        : Extract<Within<Type>, AnyTensor | AnyRecord> extends never
          ? never
          : Kind extends 'rest'
            ? string
            : Position
    : never
  : never

type HoldsSize<Term, Sizes> = Term extends number
  ? true
  : Extract<Within<Term>, AnyTensor> | (IdsIn<Term> & Sizes) extends never
    ? false
    : true

/** The keys of records, and the names of options, under which a size may stand. */
export type KeysOf<Signature> = Signature extends Callable
  ? [NestingOf<Signature>] extends [never]
    ? never
    : KeysOfPart<Within<Signature['parameters'][number]>, Signature['sizes']>
  : never

type KeysOfPart<Part, Sizes> = Part extends AnyRecord
  ? KeysWithSizes<Part['class']['keys'], Children<Part>, Sizes>
  : Part extends Parameter<'keyword'>
    ? HoldsSize<Part['type'], Sizes> extends true
      ? Part['name']
      : never
    : never

type KeysWithSizes<Keys extends { name: unknown }[], Terms, Sizes> = {
  [Index in keyof Keys]: HoldsSize<Terms[Index & keyof Terms], Sizes> extends true ? Keys[Index]['name'] : never
}[number]
