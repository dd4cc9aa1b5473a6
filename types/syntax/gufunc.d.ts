// The signatures of NumPy's generalised ufuncs: `(m,n),(n,p)->(m,p)`. Each is read as the signature that it stands for.

import type { Add } from '../arithmetic/size.js'
import type { IsPlainName } from '../arithmetic/tokens.js'
import type { Absent } from '../support/absent.js'
import type { One } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { Except, LastMember, ListOfUnion } from '../support/list.js'
import type { FourTimes, Holding, Pieces, ReplaceAll, TenCharacters, TenTimes } from '../support/text.js'
import type { ChainNode, EllipsisNode, IndexNode, IntNode, NameNode, SliceNode, TupleNode } from './tree/expression.js'
import type { ParameterNode, SignatureNode } from './tree/signature.js'

/** Whether a text is such a signature, and no Python one: `(a, b) -> (int)` has unannotated parameters. */
export type IsGufunc<Text> =
  Text extends Holding<':'>
    ? false
    : Tight<Text> extends `(${infer Inputs})->(${infer Outputs})`
      ? Inputs extends '' | Holding<'),('>
        ? `${Inputs}${Outputs}` extends Holding<'[' | '*' | '='>
          ? false
          : Inputs extends ''
            ? Outputs extends '' | `${bigint}${string}`
              ? true
              : false
            : true
        : Pieces<ReplaceAll<Outputs, '),(', ','>, ','>[number] extends Pieces<Inputs, ','>[number] | '' | `${bigint}`
          ? true
          : false
      : false

type Tight<Text> = ReplaceAll<ReplaceAll<Text & string, ' ', ''>, '\n', ''>

/**
 * A list of signature nodes over the class named `Class`, or a `Fail` that quotes the text. It has one for each way to
 * leave out the dimensions that are marked `?`, and first the one that leaves out none.
 */
export type ParseGufunc<
  Text extends string,
  Class extends string,
> = Text extends `${FourTimes<TenTimes<TenCharacters>>}${string}`
  ? Fail<'limit', 'The signature of a gufunc must have fewer than 400 characters'>
  : Tight<Text> extends `(${infer Inputs})->(${infer Outputs})`
    ? CheckDimensions<Operands<Inputs>, Operands<Outputs>, Text, Class>
    : MalformedGufunc<Text, 'write it as in (m,n),(n,p)->(m,p)'>

type MalformedGufunc<Text extends string, Reason extends string> = Fail<
  'syntax',
  `The gufunc signature "${Text}" is malformed: ${Reason}`
>

type Operands<Text> = EachDimensions<Pieces<Text, '),('>>

type EachDimensions<Texts> = { [Index in keyof Texts]: Texts[Index] extends '' ? [] : Pieces<Texts[Index], ','> }

type CheckDimensions<Inputs, Outputs, Text extends string, Class extends string> = [Inputs, Outputs] extends [
  infer Takes extends string[][],
  infer Gives extends string[][],
]
  ? NoDimension<Takes[number][number] | Gives[number][number]> extends infer Wrong extends string
    ? [Wrong] extends [never]
      ? ListOfUnion<Extract<Takes[number][number], `${string}?`>> extends infer Optional extends unknown[]
        ? Optional extends { 3: unknown }
          ? Fail<'limit', 'A gufunc may have at most 3 optional dimensions'>
          : Variants<Takes, Gives, Optional, never, Class>
        : never
      : MalformedGufunc<Text, `"${LastMember<Wrong> & string}" is no name or number`>
    : never
  : never

type NoDimension<Word> = Word extends `${infer Plain}?`
  ? IsDimension<Plain> extends true
    ? never
    : Word
  : IsDimension<Word> extends true
    ? never
    : Word

type IsDimension<Word> = Word extends '' | `-${string}` ? false : Word extends `${bigint}` ? true : IsPlainName<Word>

type Variants<Takes extends string[][], Gives extends string[][], Optional, Omitted, Class> = Optional extends [
  infer First,
  ...infer Rest,
]
  ? [...Variants<Takes, Gives, Rest, Omitted, Class>, ...Variants<Takes, Gives, Rest, Omitted | First, Class>]
  : One<
      SignatureNode<
        '',
        Absent,
        {
          [Index in keyof Takes]: ParameterNode<
            'positional',
            `x${Add<PlaceOf<Index>, 1> & number}`,
            ArrayNode<Takes[Index], Omitted, never, Class, Loops<Takes[Index], Omitted>>,
            Absent,
            Absent
          >
        },
        Result<{
          [Index in keyof Gives]: ArrayNode<
            Gives[Index],
            Omitted,
            Exclude<Gives[Index][number], Takes[number][number] | `${bigint}`>,
            Class,
            true extends Loops<Takes[number], Omitted> ? true : false
          >
        }>
      >
    >

type PlaceOf<Index> = Index extends `${infer Place extends number}` ? Place : never

/** An operand that lacks an optional dimension has no others to loop over. */
type Loops<Dimensions, Omitted> = Dimensions extends string[]
  ? [Dimensions[number] & Omitted] extends [never]
    ? true
    : false
  : never

type Result<Arrays> = Arrays extends [infer Only] ? Only : ChainNode<NameNode<'tuple'>, One<IndexNode<Arrays, true>>>

/** A dimension that only an output has is not known until the function runs. */
type ArrayNode<Dimensions, Omitted, Unbound, Class, HasLoop> = ChainNode<
  NameNode<Class>,
  One<IndexNode<Axes<Except<Dimensions, Omitted>, Unbound, HasLoop extends true ? [EllipsisNode] : []>, true>>
>

type Axes<Dimensions, Unbound, Done extends unknown[]> = Dimensions extends [infer First, ...infer Rest]
  ? Axes<Rest, Unbound, [...Done, First extends Unbound ? SliceNode<Absent, Absent, Absent> : Axis<First>]>
  : Done extends []
    ? [TupleNode<[]>]
    : Done

type Axis<Word> = Word extends `${infer Plain}?`
  ? Axis<Plain>
  : Word extends `${infer Size extends number}`
    ? IntNode<Size, Word>
    : NameNode<Word>
