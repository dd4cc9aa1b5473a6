// What all calls of one function share. Each field is worked out when it is first read.

import type { Settings } from '../../options.js'
import type { CalleeOf, ReturnedBy, SignaturesOf } from '../callee.js'
import type { OpensOf, SettingsOf } from '../open-scope.js'
import type { ContextOf } from '../scope.js'
import type { IsPlainCallee } from '../shortcuts/plain.js'
import type { OpensIn } from './generics.js'
import type { AllHints, Anything, Hints, MethodHints, PlainHints } from './hints.js'
import type { FullLabels } from './labelled.js'
import type { HasTail, LayoutOf, SlotsOf } from './layout.js'
import type { KeysOf, NestingOf } from './nesting.js'
import type { HasKeys } from './shown.js'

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
  shown: this['layout']['shown']
  labels: FullLabels<CalleeOf<Source, Options>>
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
