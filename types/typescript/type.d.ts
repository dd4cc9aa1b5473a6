// The TypeScript type of an annotation.

import type { Settings } from '../options.js'
import type { IsAnyOrNever } from '../support/any.js'
import type { Fail } from '../support/fail.js'
import type { ToNative } from '../terms/native.js'
import type { Reopen } from './call/generics.js'
import type { NoText } from './failure.js'
import type { Checker, NoOptions } from './fn.js'
import type { OpensOf, SettingsOf } from './open-scope.js'
import type { ReadAnnotation } from './read.js'

/**
 * The TypeScript type that a Python annotation stands for, or a `Fail` that says what is wrong with it.
 *
 * @example
 * type Row = Type<'tuple[int, *tuple[str, ...]] | None'>
 * //=> [number, ...string[]] | undefined
 */
export type Type<Annotation extends string | Fail, Options = NoOptions> =
  IsAnyOrNever<Annotation> extends true
    ? NoText<'annotation'>
    : SettingsOf<Options> extends infer Given
      ? Given extends Settings
        ? TypeOfTerm<Annotation extends Fail ? Annotation : ReadAnnotation<Annotation, Given>, Options>
        : Given
      : never

type TypeOfTerm<Term, Options> = Term extends Fail
  ? Term
  : ToNative<Reopen<Term, OpensOf<Options>>, 'written', Checker<Options>>
