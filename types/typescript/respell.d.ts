// A function that a call returned, as a signature of its own.
//
// `Fn<'(a: Tensor[*B, 3], /) -> Tensor[*B, 4]'>` reads better in a hover than the call that it came of.

import type { NamedSize } from '../arithmetic/dim.js'
import type { Renamed } from '../solver/variables/rename.js'
import type { AnyId } from '../support/id.js'
import type { Callable, Parameter } from '../terms/callable.js'
import type { ChildOf, Within } from '../terms/children.js'
import type { IdsInAll } from '../terms/mentions.js'
import type { Boxed, IsOpen } from '../terms/native/open.js'
import type { Print } from '../terms/print/print.js'
import type { Instance, Native, Tuple } from '../terms/term.js'
import type { CalleeOf } from './callee.js'

/**
 * The text that reads back as the same callable, or `Otherwise`: no annotation spells a TypeScript type or a
 * rigid size.
 */
export type Respelt<Term, Options, Otherwise> = Term extends Callable
  ? true extends HasRigidAxis<Term['parameters'][number]['type'] | Term['returns']>
    ? Otherwise
    : Extract<Within<Term>, Native<any, ''>> | Extract<ChildOf<Within<Term>>, Rigid> extends never
      ? Spelling<WithNames<Term>, 'brief', Options, Otherwise>
      : Otherwise
  : Otherwise

type Rigid = NamedSize<AnyId>

// Where a layer is built within a body, this finds it without a walk.
type HasRigidAxis<Term> =
  Term extends Instance<{ form: 'tensor' }, [unknown, Tuple]>
    ? Extract<Term['args'][1]['items'][number], Rigid> extends never
      ? false
      : true
    : false

// The brief style leaves the quotes off a named axis, which then reads back as a variable.
type Spelling<Term, Style, Options, Otherwise> =
  Print<Term, Style> extends infer Text
    ? IsSame<CalleeOf<Text, Options>, Term> extends true
      ? Text
      : Style extends 'brief'
        ? Spelling<Term, 'full', Options, Otherwise>
        : Otherwise
    : never

/** Whether a type is just an `Fn` of this callable. */
export type IsSignedAs<Type, Term> =
  IsOpen<Boxed<Type, Term>> extends true
    ? false
    : [keyof Type, '~signature'] extends ['~signature', keyof Type]
      ? true extends IsSame<Namings<NonNullable<Type[keyof Type]>>, Term>
        ? true
        : false
      : false

// The solver renames its variables if the decorator has one of theirs.
type Namings<Own> = Own extends Callable ? Own | Renamed<Own, IdsInAll<Own['variables']>> : Own

type IsSame<Read, Term> = Read extends unknown
  ? [Parts<Read>, Parts<Term>] extends [Parts<Term>, Parts<Read>]
    ? true
    : false
  : never

// The variables may be listed in another order.
type Parts<Term> =
  Term extends Callable<infer Parameters, infer Returns, (infer Variable)[], infer Sizes>
    ? Callable<Parameters, Returns, Variable, Sizes>
    : Term

type WithNames<Term extends Callable> = Callable<
  Named<Term['parameters']>,
  Term['returns'],
  Term['variables'],
  Term['sizes']
>

type Named<Parameters> = {
  [Index in keyof Parameters]: Parameters[Index] extends Parameter<infer Kind, '', infer Type, infer Default>
    ? Parameter<Kind, NameAt<Kind, Index & string>, Type, Default>
    : Parameters[Index]
}

type NameAt<Kind, Index extends string> = Kind extends 'positional' ? `arg${Index}` : Kind extends 'rest' ? 'args' : ''
