// What `Check`, `Reveal` and `Assignable` do first: read the options and the source.

import type { ReadOptions } from '../options.js'
import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { IsUnion } from '../support/list.js'
import type { IsLiteralText } from '../support/text.js'
import type { ParseExpression } from '../syntax/parse-expression.js'
import type { ParseModule } from '../syntax/parse-module.js'
import type { MayRefine } from './evidence/evidence.js'
import type { Fields } from './scopes/fields.js'
import type { ModuleFrame, StubFileId } from './scopes/frame.js'
import type { NameOfFile } from './scopes/modules.js'
import type { ScopeOf } from './scopes/scope.js'

interface Program<Module extends Fields, Settings extends Fields, Source, Name, File> {
  mayRefine: MayRefine<Source, Settings>
  body: Module['body']
  ignored: Module['ignored']
  scope: ScopeOf<ModuleFrame<Name, Module['body'], Settings, File extends `${string}.pyi` ? StubFileId : Name>>
}

/** A source with its `body`, `scope` and `ignored` lines, or a `Fail`. */
export type Load<Source, Options> = Loaded<
  OneText<Source, 'source'> extends infer Text extends string ? ParseModule<Text> : OneText<Source, 'source'>,
  ReadOptions<Options>,
  Source,
  FileOf<Options>
>

// The file is no part of the settings, so that the sources of one project share all that is known of its modules.
type FileOf<Options> = [Options] extends [{ file: infer File }]
  ? [File] extends [undefined]
    ? ''
    : OneText<File, 'file'> extends `${string}.py${'' | 'i'}`
      ? File
      : Fail<'options', 'The file must be one path that ends in ".py" or ".pyi", such as "models/layers.py"'>
  : ''

type Loaded<Module, Settings, Source, File> = Module extends Fail
  ? Module
  : Settings extends Fail
    ? Settings
    : File extends Fail
      ? File
      : [Module, Settings] extends [infer Tree extends Fields, infer Known extends Fields]
        ? Program<Tree, Known, Source, NameOfFile<File, Source, Known['modules']>, File>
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
