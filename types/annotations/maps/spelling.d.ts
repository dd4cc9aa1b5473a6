// The arguments of a type map as text, and the way back from that text to the same terms.

import type { Approximate, SpeltEach } from '../../functions/native-spelling.js'
import type { Field } from '../../support/field.js'
import type { IsUnion } from '../../support/list.js'
import type { ReplaceAll } from '../../support/text.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { Callable, Overloaded } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { Print } from '../../terms/print/print.js'
import type { Instance, Native, Refined, UnknownTerm } from '../../terms/term.js'
import type { ClassEntity, TermEntity } from '../names/environment.js'

/** The arguments in the form in which a map sees them. */
export type Spelt<Args, Environment> =
  SpeltEach<Args, 'Arg', 'names' extends keyof Environment ? Environment['names'] : unknown> extends infer Each extends
    unknown[]
    ? Each
    : never

export type PrintEach<Terms> = { [Index in keyof Terms]: Print<Terms[Index]> }

/** What prints as text that would not be read back as the same type. */
type Unreadable = Callable | Overloaded | UnknownTerm | Refined | Approximate

/** Where a result repeats such an argument, puts the name of its place. */
export type Respell<Text extends string, Args> = Args extends [...infer Rest, infer Last]
  ? Extract<Within<Last>, Unreadable> extends never
    ? Respell<Text, Rest>
    : Text extends `Literal[${string}`
      ? Text
      : Respell<ReplaceAll<Text, Print<Last>, `Arg${Rest['length']}`>, Rest>
  : Text

/** The environment of a result. It also knows the classes among the arguments, which may come from anywhere. */
export interface MapEnvironment<Outer, Args extends unknown[], Seen extends unknown[]> {
  lookup: LookupFn<Outer, Args, Seen>
  attribute: Field<Outer, 'attribute'>
  context: Field<Outer, 'context'>
  implicit: false
  /** The environment in which the map is used. */
  outer: Outer
}

interface LookupFn<Outer, Args extends unknown[], Seen extends unknown[]> extends TypeFn {
  result: Meaning<
    this['args'][0],
    Args,
    Seen,
    Field<Field<Outer, 'lookup'> & Record<'args', [this['args'][0]]>, 'result'>
  >
}

type Meaning<
  Name,
  Args extends unknown[],
  Seen extends unknown[],
  Usual,
> = Name extends `Arg${infer Index extends keyof Args & `${number}`}`
  ? TermEntity<Args[Index]>
  : Usual extends { kind: 'tensor' | 'form' }
    ? Usual
    : EntityNamed<Within<Seen[number]>, Name> extends infer Found
      ? [Found] extends [never]
        ? Usual
        : true extends IsUnion<Found>
          ? Usual
          : Found
      : never

type EntityNamed<Term, Name> = Term extends Instance
  ? Term['class']['name'] extends Name
    ? ClassEntity<Term['class']>
    : never
  : Term extends Native<any, Name>
    ? TermEntity<Term>
    : never
