// What `Check`, `Reveal` and `Assignable` do first: read the options and the source.

import type { ReadOptions } from '../options.js'
import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { IsUnion } from '../support/list.js'
import type { IsLiteralText } from '../support/text.js'
import type { ParseExpression } from '../syntax/parse-expression.js'
import type { ParseModule } from '../syntax/parse-module.js'
import type { Fields } from './scopes/fields.js'
import type { ModuleScope } from './scopes/scope.js'

interface Program<Module extends Fields, Settings> {
  body: Module['body']
  ignored: Module['ignored']
  scope: ModuleScope<Module['body'], Settings>
}

/** A source with its `body`, `scope` and `ignored` lines, or a `Fail`. */
export type Load<Source, Options> = Loaded<
  OneText<Source, 'source'> extends infer Text extends string ? ParseModule<Text> : OneText<Source, 'source'>,
  ReadOptions<Options>
>

type Loaded<Module, Settings> = Module extends Fail
  ? Module
  : Settings extends Fail
    ? Settings
    : Module extends Fields
      ? Program<Module, Settings>
      : never

/** The tree of one expression, or a `Fail`. `What` is what a message calls the text. */
export type Parsed<Text, What extends string> =
  OneText<Text, What> extends infer Literal extends string ? ParseExpression<Literal> : OneText<Text, What>

/** The text itself if it is one string literal, and otherwise a `Fail`. */
type OneText<Text, What extends string> = 0 extends 1 & Text
  ? NotLiteral<What, 'any'>
  : [Text] extends [never]
    ? NotLiteral<What, 'never'>
    : [Text] extends [Fail]
      ? Text
      : [Text] extends [string]
        ? IsLiteralText<Text> extends false
          ? NotLiteral<What, 'plain string'>
          : true extends IsUnion<Text>
            ? NotLiteral<What, 'a union'>
            : Text
        : NotLiteral<What, 'something else'>

type NotLiteral<What extends string, Found extends string> = Eager<
  Fail<'not-literal', `The ${What} must be one string literal type, but it is typed as ${Found}`>
>
