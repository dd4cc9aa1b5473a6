// The options that both faces take, and how they are read.

import type { Eager } from './support/eager.js'
import type { Fail } from './support/fail.js'
import type { Strict } from './support/strict.js'
import type { Dialects } from './terms/dialect.js'

/**
 * The last parameter of `Type`, `Fn`, `Check` and the others.
 *
 * @example
 * type Halves = Match<'[*Front, *Back]', [1, 2], { ambiguity: 'lazy' }>
 * //=> { Front: []; Back: [1, 2] }
 */
export interface Options {
  /** Whose rules hold. The default is `'extended'`. */
  dialect?: 'extended' | 'spec' | 'draft-2021' | 'draft-2020'
  /** How a list with several variadics is split. The default is `'eager'`. */
  ambiguity?: 'eager' | 'lazy' | 'error'
  /**
   * Makes errors of a body's result that is not proved, a broadcast that grows both operands, and a name that is no
   * size and stands only once in a signature. The default is `false`.
   */
  strict?: boolean
  /** From a name to a TypeScript type, a `TypeFn`, a `TypeMap` or a `Predicate`. */
  scope?: object
  /** On the Python face, from the name of a module to its source text. */
  modules?: object
  /** On the Python face, where the source stands among its modules, as in `'models/layers.py'`. */
  file?: string
}

/** No options, an empty scope, no modules. */
// biome-ignore lint/suspicious/noEmptyInterface: the compiler does not walk a named interface again, as it does `{}`
export interface Nothing {}

interface SettingsFields<Rules, Ambiguity, Scope, Modules> {
  rules: Rules
  ambiguity: Ambiguity
  scope: Scope
  modules: Modules
}
/** Options that have been checked, with the defaults filled in. */
export type Settings<Rules = any, Ambiguity = any, Scope = any, Modules = any> = Eager<
  SettingsFields<Rules, Ambiguity, Scope, Modules>
>

/** The `Settings` that the options stand for, or a `Fail`. */
export type ReadOptions<Given> = 0 extends 1 & Given
  ? Bad<'The options must be an object type, not any'>
  : [Given] extends [never]
    ? Bad<'The options must be an object type, not never'>
    : [Given] extends [Fail]
      ? Given
      : [Given] extends [object]
        ? [Exclude<keyof Given, keyof Options>] extends [never]
          ? Checked<
              Field<Given, 'dialect', 'extended'>,
              Field<Given, 'ambiguity', 'eager'>,
              Field<Given, 'strict', false>,
              Field<Given, 'scope', Nothing>,
              Field<Given, 'modules', Nothing>
            >
          : Bad<`There is no option "${Exclude<keyof Given, keyof Options | symbol>}": the options are dialect, ambiguity, strict, scope, modules and file`>
        : Bad<'The options must be an object type'>

type Bad<Message extends string> = Eager<Fail<'options', Message>>

// An optional field, as in `Options` itself, says nothing and leaves the default.
type Field<Given, Key extends string, Default> = [Given] extends [Record<Key, infer Value>]
  ? [Value] extends [undefined]
    ? Default
    : Value
  : Default

type Checked<Dialect, Ambiguity, IsStrict, Scope, Modules> =
  IsOneOf<Dialect, keyof Dialects> extends false
    ? Bad<`The dialect must be one of "extended", "spec", "draft-2021" and "draft-2020"${Not<Dialect>}`>
    : IsOneOf<Ambiguity, 'eager' | 'lazy' | 'error'> extends false
      ? Bad<`The ambiguity must be one of "eager", "lazy" and "error"${Not<Ambiguity>}`>
      : IsOneOf<IsStrict, boolean> extends false
        ? Bad<'The option strict must be true or false'>
        : [Scope] extends [object]
          ? HoldsTexts<Modules> extends true
            ? Settings<
                Dialects[Dialect & keyof Dialects] & (IsStrict extends true ? Strict : unknown),
                Ambiguity,
                Scope,
                Modules
              >
            : Bad<'The modules must be an object type from names to source texts'>
          : Bad<'The scope must be an object type from names to types'>

type IsOneOf<Value, Choices> = true extends IsChoice<Value, Choices> ? true : false

type IsChoice<Value, Choice> = Choice extends unknown
  ? [Value, Choice] extends [Choice, Value]
    ? 0 extends 1 & Value
      ? false
      : true
    : false
  : false

type Not<Value, Each = Value> = string extends Value
  ? ''
  : Each extends string
    ? [Value] extends [Each]
      ? `, not "${Each}"`
      : ''
    : ''

type HoldsTexts<Modules> = [Modules] extends [object] ? (Modules[keyof Modules] extends string ? true : false) : false
