// What all calls of one function share. Each field is worked out when it is first read.

import type { Settings } from '../../options.js'
import type { Absent } from '../../support/absent.js'
import type { IsUnion } from '../../support/list.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Holds, IdsIn } from '../../terms/mentions.js'
import type { Labelled } from '../../terms/native/labels.js'
import type { ParameterTuple, RequiredKeyword } from '../../terms/native/parameters.js'
import type { ToNative } from '../../terms/native.js'
import type { Instance } from '../../terms/term.js'
import type { CalleeOf, ReturnedBy, SignaturesOf } from '../callee.js'
import type { OpensOf, SettingsOf } from '../open-scope.js'
import type { ContextOf } from '../scope.js'
import type { IsPlainCallee } from '../shortcuts/call.js'
import type { OpensIn } from './generics.js'
import type { AllHints, Anything, Hints, MethodHints, PlainHints } from './hints.js'
import type { KeysOf, NestingOf } from './nesting.js'
import type { HasKeys, LabelsOf, Shown } from './shown.js'

export interface Plan<in out Source, in out Options> {
  source: Source
  options: Options
  callee: CalleeOf<Source, Options>
  context: SettingsOf<Options> extends infer Given extends Settings ? ContextOf<Given> : never
  /** A union: one `Layout` for each overload. */
  layout: LayoutOf<SignaturesOf<CalleeOf<Source, Options>>>
  /** The positions where `undefined` means that the argument is left out. */
  optional: Exclude<this['layout']['optional'], this['layout']['required']>
  /** Whether the shortcut may answer its calls. */
  isPlain: this['opens'] extends [] ? IsPlainCallee<CalleeOf<Source, Options>> : false
  /** The user's own type parameters that stand as sizes in `scope`, or in the call that returned this function. */
  opens: Source extends ReturnedBy<infer Origin, infer Args> ? OpensIn<Args, Plan<Origin, Options>> : OpensOf<Options>
  hasSizes: this['opens'] extends [] ? (true extends this['layout']['hasSizes'] ? true : false) : true
  /** The positions of the arguments that may hold a size below their top. */
  nesting: NestingOf<SignaturesOf<CalleeOf<Source, Options>>>
  /** Whether all sizes stand at the top of the arguments. */
  isFlat: this['opens'] extends [] ? (this['nesting'] extends never ? true : false) : false
  /** The keys of records and options under which a size may stand. */
  keys: KeysOf<SignaturesOf<CalleeOf<Source, Options>>>
  hints: IsPlainCallee<CalleeOf<Source, Options>> extends true
    ? PlainHints<CalleeOf<Source, Options>>
    : Hints<SignaturesOf<CalleeOf<Source, Options>>>
  shown: Shown<SignaturesOf<CalleeOf<Source, Options>>>
  labels: CalleeOf<Source, Options> extends Callable<infer Parameters> ? LabelsOf<Parameters> : Absent
  hasKeys: this['isPlain'] extends true
    ? false
    : true extends HasKeys<SignaturesOf<CalleeOf<Source, Options>>>
      ? true
      : false
  /** The hints for the arguments after a receiver. */
  methodHints: MethodHints<SignaturesOf<CalleeOf<Source, Options>>>
  /** For a function with callbacks: an element for each argument with a type parameter of its own. */
  slots: SlotsOf<LayoutOf<SignaturesOf<CalleeOf<Source, Options>>>, []>
  /** Whether more arguments may follow those, and the constraint on them. */
  hasTail: true extends HasTail<this['layout'], this['slots']> ? true : false
  tailHints: (AllHints<SignaturesOf<CalleeOf<Source, Options>>> | Anything)[]
}

/** Constrains a `Plan` without reading it. */
export interface AnyPlan {
  source: any
  options: any
  callee: any
  context: any
  layout: any
  optional: any
  isPlain: any
  opens: any
  hasSizes: any
  nesting: any
  isFlat: any
  keys: any
  hints: any
  shown: any
  labels: any
  hasKeys: any
  methodHints: any
  slots: any
  hasTail: any
  tailHints: any
}

type LayoutOf<Signature> = Signature extends Callable ? Layout<Signature> : never

/** How the parameters of one signature lie among TypeScript's arguments. Positions are text, as keys are. */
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
  forwards: [Extract<Signature['parameters'][number], Parameter<'spec'>>] extends [never] ? false : true
  hasSizes: [Signature['sizes']] extends [never] ? Holds<Signature, Instance<{ form: 'tensor' }>> : true
  /** The parameters and the result, with each variable at its widest. */
  erased: ParameterTuple<Signature['parameters'], 'taken', Absent>
  erasedResult: ToNative<Signature['returns']>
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
type SlotsOf<Layouts, Done extends unknown[], Next = `${Required<Done>['length']}`> = Next extends '8'
  ? Done
  : PlaceIn<Layouts, Next> extends 'required'
    ? SlotsOf<Layouts, [...Done, ...Labelled<NameAt<Layouts, Next>, unknown>]>
    : [PlaceIn<Layouts, Next>, IsUnion<Layouts>, Decides<Layouts, Next>] extends ['optional', false, false]
      ? SlotsOf<Layouts, [...Done, ...Partial<Labelled<NameAt<Layouts, Next>, unknown>>]>
      : Done

// The compiler infers `4` from `4 | undefined` for an optional slot. Where a default would give another size, the
// argument goes to the tail, which keeps both.
type Decides<Each, Position> = Each extends { leading: infer Leading; keywords: infer Keyword; sizes: infer Sizes }
  ? IdsIn<Position extends keyof Leading ? Leading[Position] : Keyword> & Sizes extends never
    ? false
    : true
  : false

type NameAt<Layouts, Position> =
  true extends IsUnion<Layouts>
    ? ''
    : Layouts extends { leading: Record<Position & string, { name: infer Name }> }
      ? Name
      : 'options'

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

type HasTail<Layouts, Slots> = Layouts extends { takesMore: false }
  ? PlaceIn<Layouts, `${Extract<Required<Slots>, unknown[]>['length']}`> extends 'none'
    ? false
    : true
  : true
