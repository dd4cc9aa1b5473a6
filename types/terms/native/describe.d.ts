// A short text for a TypeScript type, for messages. The compiler prints the whole type beside it.

import type { PrintSize } from '../../arithmetic/dim.js'
import type { Recovered } from '../../shapes/items/exposed.js'
import type { IsWide, Join, LastMember, ListOfUnion } from '../../support/list.js'
import type { Print, PrintItems } from '../print/print.js'
import type { NameOf } from '../variable.js'
import type { Boxed, IsOpen, Open } from './open.js'
import type { AnyStandIn, StoodFor, TypeVar } from './rigid.js'
import type { PlainTuple } from './tensor.js'

// The depth waits for the type, since it is the guard of the test for an open one.
export type DescribeNative<Type> = Describe<Type, [Type] extends [infer _] ? [] : never>

// Types may be recursive, so the text stops three levels down.
type Describe<Type, Depth extends unknown[]> =
  IsOpen<Boxed<Type, Depth>> extends true
    ? 'a type parameter'
    : 0 extends 1 & Type
      ? 'any'
      : [Type] extends [never]
        ? 'never'
        : unknown extends Type
          ? 'unknown'
          : Depth['length'] extends 3
            ? '...'
            : Several<Listed<DescribeMembers<Type, [...Depth, 0]>>, ' | '>

/** Of many texts, one more than are shown. */
type Listed<Texts> = IsWide<Texts> extends true ? LastFive<Texts, []> : ListOfUnion<Texts>

type LastFive<Texts, Done extends unknown[]> = Done['length'] extends 5
  ? Done
  : LastMember<Texts> extends infer Last
    ? LastFive<Exclude<Texts, Last>, [Last, ...Done]>
    : never

type DescribeMembers<Type, Depth extends unknown[]> =
  boolean extends Extract<Type, boolean>
    ? 'boolean' | DescribeMember<Exclude<Type, boolean>, Depth>
    : DescribeMember<Type, Depth>

type Several<Texts, Separator extends string> = Texts extends [
  infer A,
  infer B,
  infer C,
  infer D,
  unknown,
  ...unknown[],
]
  ? Join<[A, B, C, D, '...'], Separator>
  : Join<Texts, Separator>

type DescribeMember<Type, Depth extends unknown[]> =
  Type extends TypeVar<infer Name>
    ? Type extends AnyStandIn
      ? PrintItems<[StoodFor<Type>]>
      : NameOf<Name>
    : Type extends Open<unknown>
      ? 'a type parameter'
      : Type extends string | number | bigint | boolean | symbol | null | undefined
        ? DescribePrimitive<Type>
        : Type extends readonly unknown[]
          ? DescribeList<Type, Depth>
          : Type extends object
            ? DescribeObject<Type, Depth>
            : 'void'

type DescribePrimitive<Type> = Type extends string
  ? Record<never, never> extends Record<Type, 0>
    ? 'string'
    : `'${Type}'`
  : Type extends number
    ? number extends Type
      ? 'number'
      : Type extends { '~dim': unknown }
        ? PrintSize<Type>
        : keyof Type extends keyof number
          ? `${Type}`
          : 'number'
    : Type extends boolean | null | undefined
      ? `${Type}`
      : Type extends bigint
        ? 'bigint'
        : 'symbol'

type DescribeList<List extends readonly unknown[], Depth extends unknown[]> = `${List extends unknown[]
  ? ''
  : 'readonly '}${number extends List['length']
  ? Describe<List[number], Depth> extends infer Each extends string
    ? Each extends `${string} ${string}`
      ? `(${Each})[]`
      : `${Each}[]`
    : never
  : `[${DescribeEach<List, Depth>}]`}`

type DescribeObject<Type, Depth extends unknown[]> = Type extends { shape: infer Shape extends readonly number[] }
  ? `Tensor[${DescribeShape<Extract<Recovered<Shape>, readonly unknown[]>, Depth>}]`
  : Type extends { dims: infer Shape extends readonly number[] }
    ? `Tensor[${DescribeShape<Shape, Depth>}]`
    : Type extends (...args: infer Args) => infer Result
      ? DescribeFunction<Type, Args, Result, Depth>
      : Type extends abstract new (
            ...args: any
          ) => unknown
        ? 'a class'
        : Type extends PromiseLike<infer Value>
          ? `Promise<${Describe<Value, Depth>}>`
          : Type extends ReadonlyMap<infer Key, infer Value>
            ? `Map<${Describe<Key, Depth>}, ${Describe<Value, Depth>}>`
            : Type extends ReadonlySet<infer Value>
              ? `Set<${Describe<Value, Depth>}>`
              : Type extends { [Symbol.toStringTag]: infer Tag extends string }
                ? string extends Tag
                  ? 'an object'
                  : Tag
                : DescribeFields<Type, Depth>

// The fields of a class or an interface would be too many, and the compiler prints its name.
type DescribeFields<Type, Depth extends unknown[]> =
  Type extends Record<string, unknown>
    ? string extends keyof Type
      ? `Record<string, ${Describe<Type[string], Depth>}>`
      : keyof Type extends never
        ? '{}'
        : `{ ${Several<Listed<DescribeField<Type, keyof Type, Depth>>, '; '>} }`
    : Type extends Date
      ? 'Date'
      : 'an object'

type DescribeField<Type, Key extends keyof Type, Depth extends unknown[]> = Key extends string | number
  ? `${Key}: ${Describe<Type[Key], Depth>}`
  : never

type DescribeFunction<Type, Args extends unknown[], Result, Depth extends unknown[]> = '~signature' extends keyof Type
  ? Print<NonNullable<Type['~signature']>>
  : `(${number extends Args['length'] ? '...' : DescribeEach<Args, Depth>}) => ${Describe<Result, Depth>}`

type DescribeEach<List, Depth extends unknown[]> = Join<
  { -readonly [Index in keyof List]-?: Describe<List[Index], Depth> },
  ', '
>

type DescribeShape<Shape extends readonly unknown[], Depth extends unknown[]> = number extends Shape['length']
  ? '...'
  : Shape extends readonly []
    ? '()'
    : DescribeEach<PlainTuple<Shape>, Depth extends unknown ? [] : never>
