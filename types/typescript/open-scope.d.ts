// The user's own type parameters in `scope`, as in `Define<{ scope: { D: D } }>` within `class Layer<D extends number>`.
//
// Each that is a size gets a name for the solver, as one in an argument does (call/generics.d.ts).

import type { NamedSize } from '../arithmetic/dim.js'
import type { ReadOptions, Settings } from '../options.js'
import type { ListOfUnion } from '../support/list.js'
import type { Boxed, Holds, IsOpen } from '../terms/native/open.js'
import type { OpenId } from './call/generics.js'

/** `ReadOptions`, with those names in the scope. */
export type SettingsOf<Options> =
  ReadOptions<Options> extends infer Given
    ? Given extends Settings
      ? OpenSizeNames<Given['scope']> extends []
        ? Given
        : Settings<
            Given['rules'],
            Given['ambiguity'],
            ClosedScope<Given['scope'], OpenSizeNames<Given['scope']>, unknown>,
            Given['modules']
          >
      : Given
    : never

/** The open sizes in the scope, boxed. Their places in this list are the numbers in their names. */
export type OpensOf<Options> =
  ReadOptions<Options> extends infer Given extends Settings
    ? BoxEach<OpenSizeNames<Given['scope']>, Given['scope'], []>
    : []

type OpenSizeNames<Scope> = ListOfUnion<OpenSizeName<Scope, keyof Scope>>

type OpenSizeName<Scope, Name> = Name extends keyof Scope
  ? IsOpen<Boxed<Scope[Name], Name>> | Holds<Boxed<Scope[Name], Name>, number> extends true
    ? Name
    : never
  : never

type BoxEach<Names, Scope, Done extends unknown[]> = Names extends [infer Name extends keyof Scope, ...infer Rest]
  ? BoxEach<Rest, Scope, [...Done, Boxed<Scope[Name], Name>]>
  : Done

// Each entry is a record of its own. A mapped type would keep hold of the open scope, and so still look open.
type ClosedScope<Scope, Names, Done> = Names extends [...infer Front, infer Name extends string]
  ? ClosedScope<Scope, Front, Done & Record<Name, NamedSize<OpenId<Front['length']>>>>
  : WithOthers<Scope, ListOfUnion<Exclude<keyof Scope, keyof Done>>, Done>

type WithOthers<Scope, Names, Done> = Names extends [infer Name extends keyof Scope, ...infer Rest]
  ? WithOthers<Scope, Rest, Done & Record<Name, Scope[Name]>>
  : Done
