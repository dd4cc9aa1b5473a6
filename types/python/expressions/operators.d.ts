// Arithmetic, bitwise and comparison operators.

import type { Deferred } from '../../annotations/reading.js'
import type { Add, FloorDiv, Mod, Mul, Sub } from '../../arithmetic/size.js'
import type { One, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Compute } from '../../terms/compute.js'
import type { NonZero, Sign, SizeOperator } from '../../terms/operators.js'
import type { AsSize } from '../../terms/sizes.js'
import type {
  Absent,
  ClassObject,
  Computed,
  Gradual,
  Instance,
  NeverTerm,
  NoneTerm,
  OrElse,
  Tuple,
  Union,
} from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { TensorName } from '../builtins/names.js'
import type { Fields } from '../scopes/fields.js'
import type { Next, Step } from '../walk/machine.js'
import type { Answer } from '../walk/state.js'
import type { Shown } from '../walk/words.js'
import type { Begin } from './evaluate.js'
import type { Combined, Iterated, Special } from './protocols.js'
import type { Sum } from './tuples.js'

/** The expected type reaches the display in `[0] * n`. */
export type Operands<First extends Fields, Links, Expected, State extends Fields> = Begin<
  First,
  First['kind'] extends 'list' ? Expected : Absent,
  One<Operations<Links>>,
  State
>

interface Operations<Links> extends Step {
  next: Links extends [infer Link extends Fields, ...infer Rest]
    ? Begin<
        Link['value'],
        Absent,
        [Operate<this['value'], Link['operator']>, ...(Rest extends [] ? [] : [Operations<Rest>])],
        this['state']
      >
    : never
}

/** Applies an operator to `Left` and the value. `+=` tries the method for `+=` first. */
export interface Operate<Left, Operator extends string> extends Step {
  next: Answer<
    Binary<Left, Operator, this['value'], this['state']['loop'] extends Absent ? true : false, this['scope']>,
    this['state']
  >
}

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

interface Orderings {
  '<': ['__lt__', '__gt__']
  '<=': ['__le__', '__ge__']
  '>': ['__gt__', '__lt__']
  '>=': ['__ge__', '__le__']
}

/** Literals are computed only if `Exact`: in a loop they would never settle. */
type Binary<Left, Operator extends string, Right, Exact, Scope extends Fields> = Left extends Gradual | NeverTerm
  ? Left
  : Right extends Gradual | NeverTerm
    ? Right
    : Left extends Union
      ? Combined<EachLeft<Left['members'], Operator, Right, Scope>>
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

type EachLeft<Lefts, Operator extends string, Right, Scope extends Fields> = {
  [Place in keyof Lefts]: Binary<Lefts[Place], Operator, Right, false, Scope>
}

type EachRight<Left, Operator extends string, Rights, Scope extends Fields> = {
  [Place in keyof Rights]: Binary<Left, Operator, Rights[Place], false, Scope>
}

type Dispatched<Result, Left, Operator extends string, Right, Scope extends Fields> = Result extends Absent | Fail
  ? Right extends Union
    ? Combined<EachRight<Left, Operator, Right['members'], Scope>>
    : Fail<
        'operator',
        `"${Operator}" cannot be applied to ${Shown<Left, Scope>} and ${Shown<Right, Scope>}${Reason<Result, Left | Right>}`
      >
  : Result

/** The signatures of the plain built-in types have nothing to add. */
type Reason<Result, Operands> = [Extract<Operands, Instance<{ origin: 'source' } | { id: TensorName }>>] extends [never]
  ? ''
  : Result extends Fail
    ? `: ${Result['message']}`
    : ''

/** What no signature can say. */
type Shortcut<Left, Operator, Right, Exact, Scope extends Fields> = [Left, Right, Exact] extends [number, number, true]
  ? Operator extends keyof Arithmetic<Left, Right>
    ? IsKnownSize<Arithmetic<Left, Right>[Operator]> extends true
      ? Arithmetic<Left, Right>[Operator]
      : Absent
    : Absent
  : [Left, Operator, Right] extends [Tuple<infer Front extends unknown[]>, '+', Tuple<infer Back extends unknown[]>]
    ? Sum<Front, Back, Scope>
    : [Left, Operator, Right] extends [ClassObject | NoneTerm, '|', ClassObject | NoneTerm]
      ? ClassObject<UnionOf<[...Instances<Left>, ...Instances<Right>]>>
      : [Left | Right, Operator, Exact] extends [Size, infer Of extends Sign, true]
        ? OfSizes<Compute<Deferred<SizeOperator<Of>, Of>, Two<Left, Right>>>
        : Absent

/** A value whose type is a size, as `n: N` or `x.shape[0]`, keeps its meaning in arithmetic. */
type Size = number | Variable<any, number | NonZero> | Computed<{ name: Sign }>

type OfSizes<Result> = number extends Result
  ? Absent
  : AsSize<Result> extends infer Known extends number
    ? number extends Known
      ? Absent
      : Result
    : Absent

type Instances<Type> = Type extends ClassObject ? [Type['of']] : [Type]

interface Arithmetic<Left, Right> {
  '+': Add<Left, Right>
  '-': Sub<Left, Right>
  '*': Mul<Left, Right>
  '//': FloorDiv<Left, Right>
  '%': Mod<Left, Right>
  '**': Power<Left, Right>
  '<<': Mul<Left, Power<2, Right>>
  '>>': FloorDiv<Left, Power<2, Right>>
}

/** No higher power of 2 is a safe integer, so the loop is short. */
type Power<Base, Exponent, Product = 1, Done extends unknown[] = []> = Done['length'] extends Exponent
  ? number extends Exponent
    ? number
    : Product
  : Product extends Fail
    ? number
    : Done['length'] extends 53
      ? number
      : Power<Base, Exponent, Mul<Product, Base>, [...Done, 0]>

type IsKnownSize<Size> = Size extends number ? (number extends Size ? false : true) : false

type ByMethod<Left, Operator, Right, Scope extends Fields> = Operator extends keyof Methods
  ? Either<Left, [`__${Methods[Operator]}__`, `__r${Methods[Operator]}__`], Right, Scope>
  : Operator extends keyof Orderings
    ? Either<Left, Orderings[Operator], Right, Scope>
    : Operator extends `${infer Base extends keyof Methods}=`
      ? Special<Left, `__i${Methods[Base]}__`, [Right], Scope> extends infer Result
        ? Result extends Absent | Fail
          ? ByMethod<Left, Base, Right, Scope>
          : Result
        : never
      : Absent

/** The left operand's method, or else the right operand's reflected one. */
type Either<Left, Names extends [string, string], Right, Scope extends Fields> =
  Special<Left, Names[0], [Right], Scope> extends infer Result
    ? Result extends Absent | Fail
      ? Special<Right, Names[1], [Left], Scope> extends infer Reflected
        ? Reflected extends Absent | Fail
          ? OrElse<Result, Reflected>
          : Reflected
        : never
      : Result
    : never

/** The links of `a < b <= c`, with the type of `a` as the value. */
export interface Comparisons<Links> extends Step {
  next: Links extends [infer Link extends Fields, ...infer Rest]
    ? Begin<Link['value'], Absent, [CompareWith<this['value'], Link['operator'], Rest>], this['state']>
    : never
}

interface CompareWith<Left, Operator extends string, Rest> extends Step {
  next: Answer<Compared<Left, Operator, this['value'], this['scope']>, this['state']> extends infer Result extends
    Fields
    ? Rest extends []
      ? Result
      : Next<[Comparisons<Rest>], this['value'], Result['state']>
    : never
}

type Compared<Left, Operator extends string, Right, Scope extends Fields> = Operator extends keyof Orderings
  ? Binary<Left, Operator, Right, false, Scope>
  : Operator extends 'in' | 'not in'
    ? Special<Right, '__contains__', [Left], Scope> extends infer Found
      ? (Found extends Absent ? Iterated<Right, Scope> : Found) extends Fail
        ? Fail<'operator', `"${Operator}" cannot look for ${Shown<Left, Scope>} in ${Shown<Right, Scope>}`>
        : Plain<'bool'>
      : never
    : Operator extends '==' | '!='
      ? Equality<Left, Operator extends '==' ? '__eq__' : '__ne__', Right, Scope>
      : Plain<'bool'>

// Any two values can be compared, but an array's own method may give an array.
type Equality<Left, Name extends string, Right, Scope extends Fields> = Left extends
  | Gradual
  | Instance<{ origin: 'source' }>
  ? Special<Left, Name, [Right], Scope> extends infer Result
    ? Result extends Absent | Fail
      ? Plain<'bool'>
      : Result
    : never
  : Plain<'bool'>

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
