// The names that both faces know without being told.

import type { BuiltinOperators } from '../../functions/builtin.js'
import type { RuleName } from '../../shapes/rules.js'
import type { Absent } from '../../support/absent.js'
import type { IsAnyOrNever } from '../../support/any.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { FromNative } from '../../terms/native.js'
import type { Native } from '../../terms/term.js'
import type { Qualifier } from '../forms/form.js'
import type { ProgrammableEntity, ProgrammedEntity } from '../forms/programmable.js'
import type { OperationEntity } from '../shapes/rule.js'
import type { ConstructorEntity, FormEntity, TermEntity } from './environment.js'

type FormName =
  | ('Any' | 'Never' | 'Literal' | 'LiteralString' | 'Union' | 'Optional' | 'Annotated' | 'Self')
  | ('tuple' | 'type' | 'Callable' | 'Concatenate' | 'Unpack' | 'Expand' | 'TypeGuard' | 'TypeIs')
  | ('Generic' | 'Protocol' | Qualifier)
  | ('Map' | 'Shape' | 'Ndim' | 'This' | 'TypedDict' | 'Gufunc')

interface Synonyms {
  NoReturn: 'Never'
  Tuple: 'tuple'
  Type: 'type'
}

export type BuiltinName = FormName | RuleName | keyof Synonyms | keyof BuiltinOperators

/** A special form, a type function or a predicate of any dialect, or `Absent`. Its use is checked by dialect. */
export type BuiltinEntity<Name> = Name extends FormName
  ? FormEntity<Name>
  : Name extends keyof Synonyms
    ? FormEntity<Synonyms[Name]>
    : Name extends RuleName
      ? OperationEntity<Name>
      : ProgrammableEntity<Name>

/** The entity of an entry of the `scope` option. `any` and `never` come first, as they extend every protocol. */
export type ScopeEntity<Name, Entry> =
  IsAnyOrNever<Entry> extends true
    ? TermEntity<FromNative<Entry>>
    : ProgrammedEntity<Name, Entry> extends infer Entity
      ? Entity extends Absent
        ? [Entry] extends [TypeFn]
          ? ConstructorEntity<Name, Entry>
          : TermEntity<Native<Entry, Name>>
        : Entity
      : never

/** The forms that mean nothing without brackets, so that their bare names are free. */
export type BracketedForm = 'Shape' | 'Ndim' | 'Map' | 'TypedDict' | 'Gufunc'
