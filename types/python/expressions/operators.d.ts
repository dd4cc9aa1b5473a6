// Unary and binary operators, by way of the special methods of their operands.

import type { Sub } from '../../arithmetic/size.js'
import type { Absent, OrElse } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Print } from '../../terms/print/print.js'
import type { Gradual, Instance, Literal, NeverTerm, NoneTerm, Tuple, Union, UnknownTerm } from '../../terms/term.js'
import type { TensorName } from '../builtins/names.js'
import type { OperandNode } from '../modules/rules/apply.js'
import type { Misfit, UnionOfFitting } from '../modules/rules/misfit.js'
import type { AsArray, ShapeOfOperand } from '../modules/rules/operands.js'
import type { AnyScope, AnyState, AnyTable, Fields } from '../scopes/fields.js'
import type { Step } from '../walk/machine.js'
import type { Answer } from '../walk/state.js'
import type { Shown } from '../walk/words.js'
import type { Begin } from './evaluate.js'
import type { Combined, Special } from './protocols.js'
import type { IsKnownSize, Shortcut } from './shortcuts.js'

/** The expected type reaches the display in `[0] * n`. */
export type Operands<First extends Fields, Links, Expected, State extends AnyState> = Begin<
  First,
  First['kind'] extends 'list' ? Expected : Absent,
  One<Operations<Links>>,
  State
>

interface Operations<Links> extends Step {
  next: Links extends [infer Link extends Fields, ...infer Rest]
    ? Begin<
        OperandNode<this['value'], Link['value']>,
        Absent,
        [Operate<this['value'], Link['operator']>, ...(Rest extends [] ? [] : [Operations<Rest>])],
        this['state']
      >
    : never
}

/** Applies an operator to `Left` and the value. `+=` tries the method for `+=` first. */
export interface Operate<Left, Operator extends string> extends Step {
  next: Answer<Binary<Left, Operator, this['value'], IsExactIn<this['state']['loop']>, this['scope']>, this['state']>
}

type IsExactIn<Loop extends AnyTable> = Loop extends Absent ? true : ForRule extends Loop['keys'] ? true : false

/** A loop has this key while the arguments of a rule are evaluated. No later turn starts from those. */
export type ForRule = 'for a rule'

interface Methods {
  '+': 'add'
  '-': 'sub'
  '*': 'mul'
  '/': 'truediv'
  '//': 'floordiv'
  '%': 'mod'
  '**': 'pow'
  '@': 'matmul'
  '&': 'and'
  '|': 'or'
  '^': 'xor'
  '<<': 'lshift'
  '>>': 'rshift'
}

export interface Orderings {
  '<': ['__lt__', '__gt__']
  '<=': ['__le__', '__ge__']
  '>': ['__gt__', '__lt__']
  '>=': ['__ge__', '__le__']
}

/** Literals are computed only if `Exact`: in a loop they would never settle. */
export type Binary<Left, Operator extends string, Right, Exact, Scope extends AnyScope> = Left extends
  | Gradual
  | NeverTerm
  ? Left
  : Right extends Gradual | NeverTerm
    ? Right
    : Left extends Union
      ? UnionOfFitting<EachLeft<Left['members'], Operator, Right, Scope>>
      : IsArrayOperation<Left, Operator, Right> extends true
        ? OnArrays<Left, Operator, Right, Scope>
        : Shortcut<
              Left,
              Operator extends `${infer Base extends keyof Methods}=` ? Base : Operator,
              Right,
              Exact,
              Scope
            > extends infer Found
          ? Found extends Absent
            ? Dispatched<ByMethod<Left, Operator, Right, Scope>, Left, Operator, Right, Scope>
            : Found
          : never

/** Whether any of these terms, or any member of one, is an array. */
export type HasArray<Terms> = [
  Extract<AsArray<Terms extends Union ? Terms['members'][number] : Terms>, Instance>,
] extends [never]
  ? false
  : true

type Text = Literal<'str' | 'bytes'> | Instance<{ id: 'str' | 'bytes' }>

// A scalar of NumPy repeats a list, and any array may be formatted.
type IsArrayOperation<Left, Operator, Right> =
  AsArray<Left> extends Absent
    ? Left extends Instance<{ origin: 'source' }> | (Operator extends keyof Comparers ? never : Text)
      ? false
      : [Left, ShapeOfOperand<Right>] extends [Tuple | Instance<{ id: 'list' }>, [] | UnknownTerm]
        ? false
        : HasArray<Right>
    : true

/** An array's method has the last word, so a misfit is not tried another way. */
type OnArrays<Left, Operator extends string, Right, Scope extends AnyScope> = Right extends Union
  ? UnionOfFitting<EachRight<Left, Operator, Right['members'], Scope>>
  : [Extract<Left | Right, NoneTerm>, Operator] extends [never, unknown] | [unknown, '==' | '!=']
    ? Dispatched<
        AsArray<Left> extends Absent
          ? Special<Right, MethodsOf<Operator>[1], One<Left>, Scope>
          : Special<Left, OwnMethod<Left, Operator>, One<Right>, Scope>,
        Left,
        Operator,
        Right,
        Scope
      >
    : Dispatched<Absent, Left, Operator, Right, Scope>

type MethodsOf<Operator> = Operator extends keyof Comparers
  ? Comparers[Operator]
  : Operator extends `${infer Base extends keyof Methods}=`
    ? MethodsOf<Base>
    : [`__${Methods[Operator & keyof Methods]}__`, `__r${Methods[Operator & keyof Methods]}__`]

interface Comparers extends Orderings {
  '==': ['__eq__', '__eq__']
  '!=': ['__ne__', '__ne__']
}

// What may be a scalar is replaced by `+=`, and not changed in place.
type OwnMethod<Left, Operator> = Operator extends `${infer Base extends Exclude<keyof Methods, '@'>}=`
  ? Left extends Instance<{ id: 'NDArray' | `numpy.${string}`; ancestors: [unknown, ...unknown[]] }>
    ? MethodsOf<Base>[0]
    : `__i${Methods[Base]}__`
  : MethodsOf<Operator>[0]

type EachLeft<Lefts, Operator extends string, Right, Scope extends AnyScope> = {
  [Place in keyof Lefts]: Binary<Lefts[Place], Operator, Right, false, Scope>
}

type EachRight<Left, Operator extends string, Rights, Scope extends AnyScope> = {
  [Place in keyof Rights]: Binary<Left, Operator, Rights[Place], false, Scope>
}

type Dispatched<Result, Left, Operator extends string, Right, Scope extends AnyScope> = Result extends Absent | Fail
  ? Right extends Union
    ? Combined<EachRight<Left, Operator, Right['members'], Scope>>
    : Refusal<
        Result,
        `"${Operator}" cannot be applied to ${Operand<Left, Scope>} and ${Operand<Right, Scope>}${Reason<Result, Left | Right>}`
      >
  : Result

type Operand<Type, Scope extends AnyScope> =
  Type extends Instance<{ id: TensorName }> ? Print<Type, 'brief'> : Shown<Type, Scope>

type Refusal<Cause, Message extends string> = Cause extends Misfit
  ? Misfit<'operator', Message>
  : Fail<'operator', Message>

/** The signatures of the plain built-in types have nothing to add. */
type Reason<Result, Operands> = [
  Extract<Operands, Instance<{ origin: 'source' } | { id: TensorName | `numpy.${string}` }>>,
] extends [never]
  ? ''
  : Result extends Fail
    ? `: ${Result['message']}`
    : ''

type ByMethod<Left, Operator, Right, Scope extends AnyScope> = Operator extends keyof Methods | keyof Comparers
  ? OwnOrReflected<Left, MethodsOf<Operator>, Right, Scope>
  : Operator extends `${infer Base extends keyof Methods}=`
    ? Special<Left, `__i${Methods[Base]}__`, [Right], Scope> extends infer Result
      ? Result extends Absent | Fail
        ? ByMethod<Left, Base, Right, Scope>
        : Result
      : never
    : Absent

/** The left operand's method, or else the right operand's reflected one. */
type OwnOrReflected<Left, Names extends [string, string], Right, Scope extends AnyScope> =
  Special<Left, Names[0], [Right], Scope> extends infer Result
    ? Result extends Absent | Fail
      ? Special<Right, Names[1], [Left], Scope> extends infer Reflected
        ? Reflected extends Absent | Fail
          ? OrElse<Result, Reflected>
          : Reflected
        : never
      : Result
    : never

interface UnaryMethods {
  '-': '__neg__'
  '+': '__pos__'
  '~': '__invert__'
}

export interface UnaryOperation<Operator extends keyof UnaryMethods> extends Step {
  next: Answer<
    [Operator, IsKnownSize<this['value']>] extends ['-' | '~', true]
      ? Sub<Operator extends '-' ? 0 : -1, this['value']>
      : OrElse<
          Special<this['value'], UnaryMethods[Operator], [], this['scope']>,
          Fail<'operator', `"${Operator}" cannot be applied to ${Shown<this['value'], this['scope']>}`>
        >,
    this['state']
  >
}
