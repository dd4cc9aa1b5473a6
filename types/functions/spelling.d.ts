// The arguments of a type map as text, and the way back from that text to the same terms.

import type { ClassEntity, TermEntity } from '../annotations/environment.js'
import type { Field } from '../annotations/site.js'
import type { IsUnion } from '../support/list.js'
import type { TypeFn } from '../support/type-fn.js'
import type { Callable, Overloaded } from '../terms/callable.js'
import type { Within } from '../terms/children.js'
import type { Print } from '../terms/print.js'
import type { Absent, Instance, Literal, Native, Refined, UnknownTerm } from '../terms/term.js'
import type { LiteralOf } from './values.js'

/** The name of an argument that no annotation spells. */
type Placeholder<Index> = `Arg${Index & string}`

export type SpellEach<Args> = { [Index in keyof Args]: Spell<Args[Index], Index> }

type Spell<Term, Index> =
  Term extends Native<any, ''>
    ? SpellNative<Term['type']> extends infer Text extends string
      ? Text
      : Placeholder<Index>
    : Print<Term>

/** A TypeScript primitive in Python's words. */
type SpellNative<Type> = [Type] extends [boolean]
  ? boolean extends Type
    ? 'bool'
    : `Literal[${Type extends true ? 'True' : 'False'}]`
  : [Type] extends [number]
    ? number extends Type
      ? 'int'
      : true extends IsUnion<Type>
        ? Absent
        : `${Type}` extends `${bigint}`
          ? `Literal[${Type}]`
          : Absent
    : [Type] extends [string]
      ? string extends Type
        ? 'str'
        : LiteralOf<Native<Type, ''>> extends infer Text extends string
          ? Print<Literal<'str', Text>>
          : Absent
      : [Type] extends [undefined]
        ? 'None'
        : Absent

/** What prints as text that would not be read back as the same type. */
type Unreadable = Callable | Overloaded | UnknownTerm | Refined | Native<any, ''>

/** Puts placeholders where a result repeats such an argument. */
export type Respell<Text extends string, Args> = Args extends [...infer Rest, infer Last]
  ? Last extends Native
    ? Respell<Text, Rest>
    : [Extract<Within<Last>, Unreadable>] extends [never]
      ? Respell<Text, Rest>
      : Respell<ReplaceAll<Text, Print<Last>, Placeholder<`${Rest['length']}`>, ''>, Rest>
  : Text

export type ReplaceAll<
  Text extends string,
  Old extends string,
  New extends string,
  Done extends string,
> = Text extends `${infer Before}${Old}${infer After}`
  ? ReplaceAll<After, Old, New, `${Done}${Before}${New}`>
  : `${Done}${Text}`

/** The environment of a result. It also knows the classes among the arguments, which may come from anywhere. */
export interface MapEnvironment<Outer, Args extends unknown[]> {
  lookup: LookupFn<Outer, Args>
  attribute: Field<Outer, 'attribute'>
  context: Field<Outer, 'context'>
  implicit: false
  /** The environment in which the map is used. */
  outer: Outer
}

interface LookupFn<Outer, Args extends unknown[]> extends TypeFn {
  result: Meaning<this['args'][0], Args, Field<Field<Outer, 'lookup'> & Record<'args', [this['args'][0]]>, 'result'>>
}

type Meaning<Name, Args extends unknown[], Usual> = Name extends `Arg${infer Index extends keyof Args & `${number}`}`
  ? TermEntity<Args[Index]>
  : Usual extends { kind: 'tensor' | 'form' }
    ? Usual
    : Named<Within<Args[number]>, Name> extends infer Found
      ? [Found] extends [never]
        ? Usual
        : true extends IsUnion<Found>
          ? Usual
          : Found
      : never

type Named<Term, Name> = Term extends Instance
  ? Term['class']['name'] extends Name
    ? ClassEntity<Term['class']>
    : never
  : Term extends Native<any, Name>
    ? TermEntity<Term>
    : never
