// The attributes that the methods of a class set on their first parameter.

import type { Compare } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { ListOfUnion } from '../../support/list.js'
import type { FrameOf, ReceiverOf } from '../declarations/function.js'
import type { LayerModule } from '../modules/torch/layers.js'
import type { DefinitionsOf, FunctionsOf, KeysOf } from '../scopes/definitions.js'
import type { AnyFrame, Fields } from '../scopes/fields.js'
import type { OfKind } from '../scopes/syntax.js'

/** Their names, as a union. */
export type SelfNames<Body extends AnyFrame> = [keyof Setters<Body>] extends [infer Names extends string]
  ? Names
  : never

/** From each such name to the union of the methods that set it. Only a trace looks into a built-in layer. */
type Setters<Body extends AnyFrame> = Body['module'] extends LayerModule
  ? unknown
  : [SettingsIn<FunctionsOf<Body>[number], Body>] extends [infer All]
    ? Indexed<All>
    : never

type Indexed<Pairs> = [Pairs] extends [infer All extends Fields]
  ? { [Pair in All as Pair['name']]: Pair['method'] }
  : never

type SettingsIn<Definition extends Fields, Body extends AnyFrame> = Definition extends unknown
  ? SetIn<KeysOf<FrameOf<Definition, Body>>, PrefixIn<FrameOf<Definition, Body>>, FrameOf<Definition, Body>>
  : never

interface Setting<Name, Method> {
  name: Name
  method: Method
}

type SetIn<Key, Prefix extends string, Method> = Key extends `${Prefix}${infer Name}`
  ? Name extends `${string}'`
    ? never
    : Setting<Name, Method>
  : never

type PrefixIn<Method extends AnyFrame> = Method['node']['signature']['parameters'] extends [
  infer First extends Fields,
  ...unknown[],
]
  ? ReceiverOf<Method> extends 'nothing'
    ? ' '
    : `${First['name']}.`
  : ' '

/** Each method that sets the attribute, with its definitions there. */
export type SitesOf<Body extends AnyFrame, Name extends string> =
  Name extends SelfNames<Body>
    ? Setters<Body> extends Record<Name, infer Methods>
      ? Sites<ByLine<ListOfUnion<Methods>, []>, Name, []>
      : []
    : []

type ByLine<Methods, Sorted extends unknown[]> = Methods extends [infer First extends Fields, ...infer Rest]
  ? ByLine<Rest, Inserted<First, Sorted, []>>
  : Sorted

type Inserted<Method extends Fields, Before, After extends unknown[]> = Before extends [
  ...infer Earlier,
  infer Last extends Fields,
]
  ? Compare<Method['line'], Last['line']> extends 'less'
    ? Inserted<Method, Earlier, [Last, ...After]>
    : [...Before, Method, ...After]
  : [Method, ...After]

type Sites<Methods, Name extends string, Found extends unknown[]> = Methods extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Sites<Rest, Name, [...Found, Two<First, DefinitionsOf<First, `${PrefixIn<First>}${Name}`>>]>
  : Found

/** The first method that annotates the attribute, with that definition; or `Absent`. */
export type SelfDeclaration<Sites> = Sites extends [[infer Method, infer Definitions], ...infer Rest]
  ? OfKind<Definitions, 'annotated-assign'> extends [infer Definition, ...unknown[]]
    ? Two<Method, Definition>
    : SelfDeclaration<Rest>
  : Absent
