// A TypeScript object, seen as a record.

import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { MissingKey, OptionalKey, RecordKey } from '../record.js'
import type { Instance, Native, Postponed } from '../term.js'
import type { NativeTerm } from './from.js'

/** An instance of the record's class with the object's own types, `Absent` if it is no object, or a `Fail`. */
export type UnfoldRecord<Type, Class extends { keys: any }> = Type extends string | number | boolean | bigint | symbol
  ? Absent
  : unknown extends Type
    ? Absent
    : Properties<Type, Class['keys'], Class, []>

type Properties<Type, Keys, Class, Done extends unknown[]> = Keys extends [infer Key extends RecordKey, ...infer Rest]
  ? Property<Type, Key['name'], Key['isRequired'], Class> extends infer Term
    ? Term extends Fail
      ? Term
      : Properties<Type, Rest, Class, [...Done, Term]>
    : never
  : Instance<Class, Done>

// An optional property that is not there binds no variable.
type Property<Type, Name extends string, IsRequired, Guard> = [OwnKey<Type, Name>] extends [never]
  ? IsRequired extends true
    ? MissingKey<Name>
    : Postponed
  : IsRequired extends true
    ? IsOptional<Type, OwnKey<Type, Name>> extends true
      ? OptionalKey<Name>
      : NativeTerm<Type[OwnKey<Type, Name>], Guard>
    : Present<NativeTerm<Type[OwnKey<Type, Name>], Guard>>

/** `{ 0: x }` has the key 0, and not `'0'`. */
type OwnKey<Type, Name> = keyof Type & (Name | (Name extends `${infer Index extends number}` ? Index : never))

/** An index signature is trusted to have any key, as TypeScript trusts it. */
type IsOptional<Type, Key extends keyof Type> = string extends keyof Type
  ? false
  : Record<never, never> extends { [Each in keyof Type as Each & Key]: 0 }
    ? true
    : false

type Present<Term> = Term extends Native
  ? [Term['type']] extends [undefined]
    ? Postponed
    : Native<Exclude<Term['type'], undefined>, ''>
  : Term
