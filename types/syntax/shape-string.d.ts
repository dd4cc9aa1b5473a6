// jaxtyping's shape strings: `"*batch #channels rows=4 n-1 _"`.

import type { IsPlainName } from '../arithmetic/tokens.js'
import type { Absent } from '../support/absent.js'
import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { FourTimes, Holding, Pieces, ReplaceAll, TenCharacters, TenTimes } from '../support/text.js'
import type { ParseExpression } from './parse-expression.js'
import type { FloatNode, IntNode, NameNode, StarredNode, UnaryNode } from './tree/expression.js'

interface AxisFields<Size, IsRun, Broadcasts> {
  size: Size
  isRun: IsRun
  broadcasts: Broadcasts
}

/** `Size` is a name, an int or arithmetic, or `Absent` if the axis is not checked. */
export type AxisNode<Size = any, IsRun = any, Broadcasts = any> = Eager<AxisFields<Size, IsRun, Broadcasts>>

/** The axes of a shape string, or a `Fail` that quotes it. */
export type ParseShapeString<Text extends string> = Text extends `${FourTimes<TenTimes<TenCharacters>>}${any}${string}`
  ? Fail<'limit', 'A shape string may have at most 400 characters'>
  : ParseAxes<Pieces<ReplaceAll<ReplaceAll<Text, '\n', ' '>, '\t', ' '>, ' '>, []> extends infer Axes
    ? Axes extends string
      ? Fail<'syntax', `The shape string "${Text}" is malformed: ${Axes}`>
      : Axes
    : never

// Each step below gives its result, or as text the reason why there is none.
type ParseAxes<Words, Done extends AxisNode[]> = Words extends [infer Word extends string, ...infer Rest]
  ? Word extends ''
    ? ParseAxes<Rest, Done>
    : ParseAxis<Word> extends infer Axis
      ? Axis extends AxisNode
        ? true extends Axis['isRun'] & Done[number]['isRun']
          ? 'only one of its axes may be "..." or have a star'
          : ParseAxes<Rest, [...Done, Axis]>
        : Axis
      : never
  : Done

type ParseAxis<Word extends string> = Word extends '...'
  ? AxisNode<Absent, true, false>
  : Word extends Holding<'...'>
    ? `"..." must stand on its own, not within ${Word}`
    : Word extends `${string}#`
      ? `the # of ${Word} goes in front`
      : Word extends Holding<','>
        ? Word extends Holding<'('>
          ? TakeModifiers<Word, never, Word>
          : 'axes are separated by spaces, not commas'
        : TakeModifiers<Word, never, Word>

type Modifier = '#' | '*' | '_' | '?'

/** Modifiers come in any order, and the label of `rows=4` may stand among them. */
type TakeModifiers<Text, Seen, Word extends string> = Text extends `${infer First extends Modifier}${infer Rest}`
  ? First extends Seen
    ? `${Word} has ${First} twice`
    : TakeModifiers<Rest, Seen | First, Word>
  : Text extends `${string}=${infer Rest}`
    ? Rest extends Holding<'='>
      ? ApplyModifiers<Absent, Seen, Word>
      : TakeModifiers<Rest, Seen, Word>
    : ApplyModifiers<ParseSize<Text, Word>, Seen, Word>

/** `{size}` is filled in from an argument when the function runs. A name may be one of Python's keywords. */
type ParseSize<Text, Word extends string> = Text extends ''
  ? NameNode<''>
  : Text extends Holding<'{'>
    ? Text extends `${string}{${string}}${string}`
      ? Absent
      : `a brace is never closed in ${Word}`
    : IsPlainName<Text> extends true
      ? NameNode<Text>
      : ParseExpression<Text> extends infer Node
        ? Node extends Fail | StarredNode
          ? `${Word} is no name, number or arithmetic`
          : Node extends UnaryNode<'-', IntNode> | FloatNode
            ? `${Word} is no size`
            : Node
        : never

type ApplyModifiers<Size, Seen, Word extends string> = Size extends string
  ? Size
  : Size extends NameNode
    ? '#' | '_' extends Seen
      ? `${Word} cannot both broadcast and be unchecked`
      : AxisNode<
          [Seen & ('_' | '?'), Size['name']] extends [never, `${any}${string}`] ? Size : Absent,
          '*' extends Seen ? true : false,
          '#' extends Seen ? true : false
        >
    : [Exclude<Seen, '#'>] extends [never]
      ? AxisNode<Size, false, '#' extends Seen ? true : false>
      : `only a name can follow *, _ or ?, as it does not in ${Word}`
