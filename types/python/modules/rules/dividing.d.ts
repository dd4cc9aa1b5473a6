// Reshaping and splitting sizes that have names.
//
// A signature must hold for every size, but `x.reshape(n, 8, d // 8)` in a program is simply meant for a `d` that 8
// divides. So where the shared rule fails, it is asked again without what only says that.

import type { AnyDim, NamedSize } from '../../../arithmetic/dim.js'
import type { FloorDiv, Mul } from '../../../arithmetic/size.js'
import type { ReplaceAxis, SizeAt } from '../../../shapes/operations/edit.js'
import type { Reshape } from '../../../shapes/operations/reshape.js'
import type { Split } from '../../../shapes/operations/split.js'
import type { Fail } from '../../../support/fail.js'
import type { Holding } from '../../../support/text.js'

export type ReshapeIfItDivides<Shape, Target> =
  Reshape<Shape, Target> extends infer Result
    ? Result extends Fail
      ? [Shape, Target] extends [infer Old extends number[], infer New extends number[]]
        ? [Extract<New[number], -1 | Quotient>] extends [never]
          ? Result
          : Reshape<OnlyShared<Old, New>, OnlyShared<New, Old>> extends infer Vague extends number[]
            ? { [Axis in keyof New]: New[Axis] extends -1 ? Vague[Axis & keyof Vague] : New[Axis] }
            : Result
        : Result
      : Result
    : never

type Quotient = NamedSize<Holding<'//'>>

/** The sizes, without the names that the other list lacks. */
type OnlyShared<Sizes, Other extends number[]> = {
  [Axis in keyof Sizes]: Sizes[Axis] extends AnyDim
    ? IsAmong<Sizes[Axis], Other> extends true
      ? Sizes[Axis]
      : number
    : Sizes[Axis]
}

type IsAmong<Size, Sizes extends number[]> = true extends {
  [Axis in keyof Sizes]: Sizes[Axis] extends Size ? true : false
}[number]
  ? true
  : false

export type SplitIfItDivides<Shape, Sections, Axis> =
  Split<Shape, Sections, Axis> extends infer Result
    ? [Result, Sections] extends [Fail, number]
      ? SizeAt<Shape, Axis extends undefined ? 0 : Axis> extends infer Size extends number
        ? [Extract<Size | Sections, AnyDim>] extends [never]
          ? Result
          : Split<
              ReplaceAxis<Shape, Axis extends undefined ? 0 : Axis, Mul<FloorDiv<Size, Sections>, Sections>>,
              Sections,
              Axis
            >
        : Result
      : Result
    : never
