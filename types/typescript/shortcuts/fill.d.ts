// A shortcut, for speed, in substituting: a plain term holds nothing but sizes, so it needs no general walk.
//
// `Bound` has a size for each variable's id, and a list of them for each run's. A size that it lacks is unknown.

import type { KindOf, KindsIn } from '../../shapes/items/plain.js'
import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Calculate } from '../../terms/operators/operators.js'
import type { ItemsOfShape } from '../../terms/sizes.js'
import type { Computed, Instance, Tuple } from '../../terms/term.js'
import type { Variable, WholeVariadic } from '../../terms/variable.js'

/** A plain term with its variables filled in, or `Absent` if that makes a size impossible. */
export type Filled<Term, Bound> = Term extends Instance
  ? WithAxes<Term, FillShape<Term['args'][1]['items'], Bound>>
  : Term extends Variable | Computed
    ? SureSize<ValueOf<Term, Bound>>
    : Term extends Callable
      ? Term['sizes'] extends keyof Bound
        ? FillFunction<Term, Bound, [], never>
        : FillFunction<Term, Bound & Themselves<Term['variables'][number]>, Term['variables'], Term['sizes']>
      : Term extends Tuple
        ? WithItems<FillEach<Term['items'], Bound>>
        : Term

type FillEach<Terms, Bound> = { [Index in keyof Terms]: Filled<Terms[Index], Bound> }

type WithItems<Items> = Absent extends Items[number & keyof Items] ? Absent : Tuple<Items>

/** A returned function keeps the variables that are its own. */
type Themselves<Each extends Variable | WholeVariadic> = {
  [Id in Each['id']]: WholeVariadic<Id> extends Each ? One<WholeVariadic<Id>> : Variable<Id, Absent, [], Absent>
}

type FillFunction<Term extends Callable, Bound, Variables, Sizes> = WithParts<
  FillParameters<Term['parameters'], Bound>,
  Filled<Term['returns'], Bound>,
  Variables,
  Sizes
>

type WithParts<Parameters extends { [index: number]: any }, Returns, Variables, Sizes> = Absent extends
  | Parameters[number]['type']
  | Returns
  ? Absent
  : Callable<Parameters, Returns, Variables, Sizes>

export type FillParameters<Parameters extends Parameter[], Bound> = {
  [Index in keyof Parameters]: FillParameter<Parameters[Index], Bound>
}

type FillParameter<Of extends Parameter, Bound> = Of extends unknown
  ? Parameter<Of['kind'], Of['name'], Filled<Of['type'], Bound>, Of['default']>
  : never

/** The size, if it is one size. Otherwise `Absent`. */
export type SureSize<Size> = KindOf<Size> extends 'size' ? (Size extends number ? Size : Absent) : Absent

/** A size, or a `Fail`. `any` ends the walk: the compiler tries it. */
export type ValueOf<Size, Bound> = unknown extends Size
  ? never
  : Size extends Variable
    ? SizeOf<Size['id'], Bound>
    : Size extends Computed
      ? Calculate<Size['operator']['sign'], ValueOf<Size['args'][0], Bound>, ValueOf<Size['args'][1], Bound>>
      : Size

type SizeOf<Id, Bound> = Id extends keyof Bound ? Bound[Id] : number

type WithAxes<Tensor extends Instance, Axes> = Axes extends Absent
  ? Absent
  : Instance<Tensor['class'], Two<Tensor['args'][0], Tuple<Axes>>>

export type FillShape<Pattern, Bound> = Pattern extends Variable[]
  ? LookUp<Pattern, Bound>
  : FillAxes<Pattern, Bound, []>

type LookUp<Pattern extends Variable[], Bound> = { [Index in keyof Pattern]: SizeOf<Pattern[Index]['id'], Bound> }

type FillAxes<Pattern, Bound, Done extends unknown[]> = Pattern extends [infer Item, ...infer Rest]
  ? FillAxes<Rest, Bound, [...Done, ...AxesOf<Item, Bound>]>
  : Absent extends Done[number]
    ? Absent
    : Done

type AxesOf<Item, Bound> = Item extends Variable
  ? One<SizeOf<Item['id'], Bound>>
  : Item extends WholeVariadic
    ? ItemsOfRun<SizeOf<Item['id'], Bound>>
    : One<SureSize<ValueOf<Item, Bound>>>

type ItemsOfRun<Run> = Run extends unknown[] ? ('run' extends KindsIn<Run> ? ItemsOfShape<Run> : Run) : One<Absent>
