// The rules of PyTorch's stubs that look at the term of an argument, which a parameter annotated `Term` hands over.

import type { One, Two } from '../../../support/eager.js'
import type { IsExact } from '../../../terms/literal.js'
import type { HasRuns, Run } from '../../../terms/runs/run.js'
import type { Gradual, Instance, Literal, Native, NoneTerm, Tuple, Union, UnknownTerm } from '../../../terms/term.js'
import type { Variable } from '../../../terms/variable.js'
import type { Builtin } from '../../builtins/builtin.js'
import type { Fields, Sealed, SealedList } from '../../scopes/fields.js'
import type { ShapeOfOperand } from '../rules/operands.js'
import type { PlainArray, SizesOf, WholeOf } from '../rules/values.js'
import type { ConvertedType } from './data-types.js'
import type { KnownFactor } from './shapes.js'

export type TermIn<Argument> = Argument extends { term: infer Term } ? Term : Argument

/** `Term` is that of the first argument. */
export interface TermRules<Term, Args extends unknown[]> {
  Inside: Term
  IsLeftOut: Term extends undefined | NoneTerm ? true : false
  IsTensor: Term extends TensorTerm ? true : Term extends Gradual | Union ? UnknownTerm : false
  IsDataType: Term extends Instance<{ name: 'dtype' }> | TensorTerm ? true : false
  /** The data type of an operand that may be unknown. */
  TypeOf: Term extends TensorTerm<Native<infer Name>> ? Name : string
  /** `Converted(x, target)`: the data type of `x.to(target)`. */
  Converted: Term extends TensorTerm<infer Own> ? ConvertedType<Own, TermIn<Args[1]>> : string
  AsNumpy: Term extends TensorTerm<infer Type, infer Shape> ? Builtin<'NDArray', Two<Type, Shape>> : UnknownTerm
  /** An int or a tuple as a setting. One that is unknown, or `None` within a tuple, stays so. */
  Setting: Term extends Tuple<infer Items extends unknown[]>
    ? HasRuns<Items> extends true
      ? number
      : { [Place in keyof Items]: Setting<Items[Place]> }
    : Setting<Term>
  /** `view` also takes a data type, which may change the last size. */
  ViewSizes: Term extends Instance<{ name: 'dtype' }>
    ? UnknownTerm
    : Term extends number | Fields
      ? SealedList<SizesOf<Term>>
      : UnknownTerm
  /** `std(False)` names no axis. */
  NoFlag: Term extends boolean ? undefined : Term
  /** The operands of `einsum`, which may come as one list. */
  Operands: Term extends TensorTerm | Gradual ? Tuple<One<Term>> : Term
  /** `Tensor(…)` takes a size, or else data. A tuple of ints may be a `Size` or a list. */
  LegacyShape: Term extends number
    ? [Term]
    : Term extends Tuple<infer Items extends unknown[]>
      ? Items extends (number | Instance<{ id: 'int' }> | Variable | Run)[]
        ? number[]
        : Sealed<ShapeOfOperand<Tuple<Items>>>
      : number[]
  LegacyType: Term extends TensorTerm | Gradual ? string : 'float32'
  /** `Flattened(x, result, start, end)`: the result. A row of unknown size keeps a factor of it, for `Features`. */
  Flattened: [Term, TermIn<Args[1]>, Args[2], Args[3]] extends [
    PlainArray<infer Shape>,
    infer Result extends TensorTerm<any, Tuple<infer Axes>>,
    1,
    -1,
  ]
    ? [Axes extends [unknown, infer Row] ? IsExact<Row> : false, IsExact<KnownFactor<Shape>>] extends [false, true]
      ? Result & { factor: KnownFactor<Shape> }
      : Result
    : TermIn<Args[1]>
}

type TensorTerm<Type = any, Shape = any> = Instance<{ id: 'Tensor' }, [Type, Shape]>

type Setting<Term> = Term extends undefined | NoneTerm
  ? undefined
  : Term extends Literal<'str'>
    ? Term['value']
    : Term extends { class: { id: 'float' }; value: infer Exact }
      ? Exact
      : Term extends number | Fields
        ? WholeOf<Term>
        : number
