// How the parameters of a signature lie among TypeScript's arguments.

import type { Absent } from '../../support/absent.js'
import type { IsUnion } from '../../support/list.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Holds, IdsIn } from '../../terms/mentions.js'
import type { ParameterTuple, RequiredKeyword } from '../../terms/native/parameters.js'
import type { ToNative } from '../../terms/native.js'
import type { Instance } from '../../terms/term.js'
import type { LabelAt } from './labelled.js'
import type { Shown } from './shown.js'

export type LayoutOf<Signature> = Signature extends Callable ? Layout<Signature> : never

/** Positions are text, as keys are. */
interface Layout<in out Signature extends Callable> {
  /** The parameters that have a position of their own. */
  leading: Leading<Signature['parameters'], []>
  optional: PositionsOf<Leading<Signature['parameters'], []>, true>
  required: PositionsOf<Leading<Signature['parameters'], []>, false>
  /** A union, which has `**kwargs` too. */
  keywords: Extract<Signature['parameters'][number], Parameter<'keyword' | 'keywords'>>
  sizes: Signature['sizes']
  needsOptions: [Extract<Signature['parameters'][number], RequiredKeyword>] extends [never] ? false : true
  takesMore: [Extract<Signature['parameters'][number], Parameter<'rest' | 'spec'>>] extends [never] ? false : true
  /** The most arguments that it takes, or `never` if there is no limit. */
  capacity: this['takesMore'] extends true
    ? never
    : (this['keywords'] extends never ? this['leading'] : [...this['leading'], unknown])['length']
  /** The name of `*args`, or `never`. */
  restName: Extract<Signature['parameters'][number], Parameter<'rest' | 'spec'>>['name']
  forwards: [Extract<Signature['parameters'][number], Parameter<'spec'>>] extends [never] ? false : true
  hasSizes: [Signature['sizes']] extends [never] ? Holds<Signature, Instance<{ form: 'tensor' }>> : true
  /** The parameters and the result, with each variable at its widest. */
  erased: ParameterTuple<Signature['parameters'], 'taken', Absent>
  erasedResult: ToNative<Signature['returns']>
  shown: Shown<Signature>
}

/** Matches a `Layout` without reading it. */
export interface AnyLayout {
  leading: any
  keywords: any
  needsOptions: any
  takesMore: any
  capacity: any
  restName: any
  erased: any
  shown: any
}

type Leading<Parameters, Done extends unknown[]> = Parameters extends [
  infer First extends Parameter<'positional' | 'standard'>,
  ...infer Rest,
]
  ? Leading<Rest, [...Done, First]>
  : Done

type PositionsOf<Parameters, IsOptional> = {
  [Index in keyof Parameters]: (Parameters[Index] extends { default: '' } ? false : true) extends IsOptional
    ? Index
    : never
}[number & keyof Parameters]

// A missing argument looks like a waiting one. That is harmless unless it decides between overloads, so those
// have slots only for what they all require.
export type SlotsOf<Layouts, Done extends unknown[], Next = `${Required<Done>['length']}`> = Next extends '8'
  ? Done
  : PlaceIn<Layouts, Next> extends 'required'
    ? SlotsOf<Layouts, [...Done, ...LabelAt<Layouts, Next, true>]>
    : [PlaceIn<Layouts, Next>, IsUnion<Layouts>, Decides<Layouts, Next>] extends ['optional', false, false]
      ? SlotsOf<Layouts, [...Done, ...Partial<LabelAt<Layouts, Next, true>>]>
      : Done

// The compiler infers `4` from `4 | undefined` for an optional slot. Where a default would give another size, the
// argument goes to the tail, which keeps both.
type Decides<Each, Position> = Each extends { leading: infer Leading; keywords: infer Keyword; sizes: infer Sizes }
  ? IdsIn<Position extends keyof Leading ? Leading[Position] : Keyword> & Sizes extends never
    ? false
    : true
  : false

type PlaceIn<Each, Position> = Each extends {
  required: infer Needed
  optional: infer Optional
  leading: { length: infer Count extends number }
}
  ? Position extends Needed
    ? 'required'
    : Position extends Optional
      ? 'optional'
      : [Position, Each] extends [`${Count}`, { takesMore: false; keywords: infer Keyword }]
        ? [Keyword] extends [never]
          ? 'none'
          : Each extends { needsOptions: true }
            ? 'required'
            : 'optional'
        : 'none'
  : never

export type HasTail<Layouts, Slots> = Layouts extends { takesMore: false }
  ? PlaceIn<Layouts, `${Extract<Required<Slots>, unknown[]>['length']}`> extends 'none'
    ? false
    : true
  : true
