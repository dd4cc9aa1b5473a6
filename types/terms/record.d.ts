// Records: `{w: Tensor[I, O], name: NotRequired[str]}`.
//
// A record is an instance of a class that is made from its keys, with one argument for each. So all that walks,
// substitutes or compares instances serves records too.

import type { IsPlainName } from '../arithmetic/tokens.js'
import type { Absent } from '../support/absent.js'
import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { Join } from '../support/list.js'
import type { OwnArgs, TypeFn } from '../support/type-fn.js'
import type { Flat } from './native/parameters.js'
import type { Instance } from './term.js'
import type { IdOf, Variable } from './variable.js'

interface KeyFields<Name, IsRequired> {
  name: Name
  isRequired: IsRequired
}

export type RecordKey<Name = any, IsRequired = any> = Eager<KeyFields<Name, IsRequired>>

interface RecordClassFields<in out Keys extends RecordKey[], in out Base> {
  form: 'record'
  origin: 'record'
  id: `{${Join<{ [Index in keyof Keys]: `${Keys[Index]['name']}${Keys[Index]['isRequired'] extends true ? '' : '?'}` }, '", "'>}}`
  name: 'TypedDict'
  keys: Keys
  /** It has no members of its own. */
  names: []
  parameters: { [Index in keyof Keys]: Variable<IdOf<Index & string, 'record'>, Absent, [], Absent> }
  variances: { [Index in keyof Keys]: 'covariant' }
  ancestors: 'ancestors' extends keyof Base ? [Instance<Base, []>, ...Extract<Base['ancestors'], unknown[]>] : []
  protocol: false
  native: ObjectOf<Keys>
}

/** `Base` is the class of typed dictionaries on a face that has one, or `Absent`. */
export type RecordClass<Keys extends RecordKey[], Base> = Eager<RecordClassFields<Keys, Base>>

/** The `Base` that the host of a `Context` has for records. */
export type RecordBase<Context extends { host: any }> = 'TypedDictBase' extends keyof Context['host']['builtins']
  ? Context['host']['builtins']['TypedDictBase']
  : Absent

/** Matches every record. */
export type AnyRecord = Instance<{ form: 'record'; keys: any }>

interface ObjectOf<Keys> extends TypeFn {
  result: ObjectWith<Keys, OwnArgs<this['args']>>
}

/** The TypeScript type that has these types under these keys. */
export type ObjectWith<Keys, Types> = Flat<
  { [Index in Places<Keys, true> as NameAt<Keys, Index>]: At<Types, Index> } & {
    [Index in Places<Keys, false> as NameAt<Keys, Index>]?: At<Types, Index> | undefined
  }
>

// A mapped type would take `List[Index & keyof List]` for the intersection of two lookups.
type At<List, Index> = Index extends keyof List ? List[Index] : never

type Places<Keys, IsRequired> = {
  [Index in keyof Keys]: Keys[Index] extends RecordKey<any, IsRequired> ? Index : never
}[number & keyof Keys]

type NameAt<Keys, Index> = Index extends keyof Keys ? Extract<Keys[Index], RecordKey>['name'] : never

/** A value that is seen as a record has no such key. */
export type MissingKey<Name extends string> = Fail<'type', `it has no property ${KeyText<Name>}`>

/** It has the key, but not always. */
export type OptionalKey<Name extends string> = Fail<'type', `its property ${KeyText<Name>} may be missing`>

/** A key as it is written: in quotes, unless it is a name. */
export type KeyText<Name extends string> = IsPlainName<Name> extends true ? Name : `"${Name}"`
