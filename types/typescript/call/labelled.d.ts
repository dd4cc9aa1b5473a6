// The types that a call is checked against, under the names of their parameters, which an editor then shows.

import type { Filled, IsUnion } from '../../support/list.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Labelled } from '../../terms/native/labels.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { Anything } from './hints.js'
import type { AnyLayout } from './layout.js'
import type { Passed } from './parameter.js'
import type { AnyPlan } from './plan.js'

/** What is `Demanded` of a call, or its own arguments if they have `Passed`. Open types cannot be given labels. */
export type Labelling<Args, Demanded, Of extends AnyPlan> = (
  Demanded extends Passed
    ? Args
    : Demanded
) extends infer Types extends unknown[]
  ? number extends Types['length']
    ? Demanded
    : Holds<Boxed<Types, Of>, Anything[]> extends true
      ? UnderLabels<Types, Of>
      : Demanded
  : Demanded

/** The same list with labels, and after it the parameters that may still follow. */
export type UnderLabels<Types extends unknown[], Of extends AnyPlan> = Types['length'] extends Of['labels']['length']
  ? Overlay<Of['labels'], Types>
  : OutlineOf<Of['layout'], Types['length']> extends infer Around extends Outline
    ? [...Overlay<Around['labels'], Types>, ...Around['following']]
    : Types

type Overlay<Labels extends unknown[], Types> = { [Index in keyof Labels]: Types[Index & keyof Types] }

/** The labels for the commonest call, which fills a signature of positional parameters. For any other, `never`. */
export type FullLabels<Callee> = Callee extends Callable<Positional[]> ? EachLabel<Callee['parameters'], []> : never

type Positional = Parameter<'positional' | 'standard'>

type EachLabel<Parameters, Done extends unknown[]> = Parameters extends [infer First extends Parameter, ...infer Rest]
  ? EachLabel<Rest, [...Done, ...Labelled<First['name'], unknown>]>
  : Done

interface Outline<Labels extends unknown[] = unknown[], Following extends unknown[] = unknown[]> {
  labels: Labels
  following: Following
}

/** What all calls with this many arguments share. It is `false` if their number is open. */
type OutlineOf<Layouts, Count extends number> = true extends IsUnion<Count> | (number extends Count ? true : false)
  ? false
  : OutlineAmong<IsUnion<Layouts> extends false ? Layouts : Taking<Layouts, Filled<never, Count>>, Count>

type OutlineAmong<Layouts, Count extends number> = [Layouts] extends [never]
  ? false
  : [LabelsOf<Layouts, Count, []>, IsUnion<Layouts> extends false ? Following<Layouts, Count> : []] extends [
        infer Labels extends unknown[],
        infer Rest extends unknown[],
      ]
    ? Outline<Labels, Rest>
    : never

/** The layouts that take as many arguments as this list of `never` has. */
export type Taking<Layouts, Blanks> = Layouts extends AnyLayout
  ? Blanks extends Layouts['erased']
    ? Layouts
    : never
  : never

type LabelsOf<Layouts, Count, Done extends unknown[]> = Done['length'] extends Count
  ? Done
  : LabelsOf<
      Layouts,
      Count,
      [...Done, ...LabelAt<Layouts, `${Done['length']}`, [...Done, 0]['length'] extends Count ? true : false>]
    >

/** The tuple of one parameter. Where overloads have different names for it, it gets none. */
export type LabelAt<Layouts, Position, IsLast> =
  IsUnion<NameAt<Layouts, Position, IsLast>> extends false
    ? Labelled<NameAt<Layouts, Position, IsLast>, unknown>
    : [unknown]

// The last argument after `*args` may be one more of those, or the options.
type NameAt<Each, Position, IsLast> = Each extends AnyLayout
  ? Position extends keyof Each['leading']
    ? Each['leading'][Position]['name']
    : Each['takesMore'] extends false
      ? 'options'
      : [IsLast, Each['keywords']] extends [false, unknown] | [true, never]
        ? Each['restName']
        : Each['needsOptions'] extends true
          ? 'options'
          : ''
  : never

// Only what is optional may follow, or the compiler would ask for it.
type Following<Each, Count extends number> = Each extends AnyLayout
  ? Count extends Each['capacity']
    ? []
    : Without<Each['shown'], Filled<0, Count>> extends infer Rest extends unknown[]
      ? [] extends Rest
        ? Rest
        : []
      : []
  : never

type Without<List, Passed> = Passed extends [unknown, ...infer Fewer]
  ? List extends [unknown?, ...infer Rest]
    ? Without<Rest, Fewer>
    : []
  : List
