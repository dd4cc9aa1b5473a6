// Type variables: which scope binds one, and where each kind may stand.

import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { AnyId, IdOf } from '../../support/id.js'
import type { Parameter, ParameterList } from '../../terms/callable.js'
import type { Instance, Refined, Tuple } from '../../terms/term.js'
import type { NameOf, ParamSpec, Variable, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { DataTypeName } from '../arrays/data-type.js'
import type { DeclaredSize, Loose, Packed, Plain, Reading, Sized, Splice, Wrong, WrongRun } from '../reading.js'
import type { ParametersPlace, Site } from '../site.js'

/** The id of a variable here: that of an enclosing scope which binds its name, a new one, or `Absent`. */
export type IdHere<Id extends string, Here extends Site> = Id extends AnyId
  ? Id
  : [Extract<Here['context']['live'], IdOf<Id, string>>] extends [infer Outer]
    ? [Outer] extends [never]
      ? Here['tag'] extends ''
        ? Absent
        : IdOf<Id, Here['tag']>
      : Outer
    : never

/** The variable with its id here, or `Absent`. */
export type Scoped<Term extends { id: string }, Here extends Site> =
  IdHere<Term['id'], Here> extends infer Id extends string
    ? Term extends Variable
      ? Variable<Id, Term['bound'], Term['constraints'], Term['default']>
      : Term extends Variadic
        ? WholeVariadic<Id>
        : ParamSpec<Id>
    : Absent

export type Unscoped<Term extends { id: string }, Place> = Term extends Variadic
  ? WrongRun<'type-variable', NoScope<Term['id']>, Place>
  : Wrong<'type-variable', NoScope<Term['id']>>

type NoScope<Name extends string> =
  `The type variable "${Name}" has no meaning here: no function, class or alias binds it`

/** An undefined name, as a variable of the kind that its place calls for. */
export type ReadImplicit<Name extends string, Here extends Site, Place> = Here['tag'] extends ''
  ? Wrong<'undefined-name', `"${Name}" is not defined`>
  : Place extends 'unpacked'
    ? ReadScoped<WholeVariadic<IdOf<Name, Here['tag']>>, Here, Place>
    : Place extends 'parameters'
      ? ReadScoped<ParamSpec<IdOf<Name, Here['tag']>>, Here, Place>
      : Name extends DataTypeName
        ? Wrong<'shape', `"${Name}" is a data type, which may only stand first in the brackets of a tensor`>
        : WithMention<Variable<IdOf<Name, Here['tag']>, Absent, [], Absent>>

type WithMention<Term> = Reading<Term, One<Term>>

export type ReadVariable<Declared, IsSize, Here extends Site, Place> = Declared extends { id: string }
  ? IsFixedHere<Declared, IsSize, Here> extends true
    ? Plain<Declared['bound' & keyof Declared]>
    : Scoped<Declared, Here> extends infer Term extends { id: string }
      ? IsSize extends true
        ? Reading<SizeTerm<Term, Place>, Two<Term, DeclaredSize<Term['id']>>>
        : ReadScoped<Term, Here, Place>
      : Unscoped<Declared, Place>
  : never

/**
 * `DimensionVar(size=3)` is 3, and one with `fixed_size=False` is `:`. Each has that as its default. Only an alias keeps
 * the variable, so that `.axis()` can find it.
 */
type IsFixedHere<Declared, IsSize, Here extends Site> = [IsSize, Declared, Here['trail']] extends [
  true,
  Variable<any, any, any, number>,
  never,
]
  ? true
  : false

type SizeTerm<Term, Place> = Term extends Variadic ? Loose<One<Term>, Place> : Term

type ReadScoped<Term, Here extends Site, Place> = Term extends Variable
  ? [Place, IsWhole<Term['bound']>] extends ['shape', true]
    ? Reading<Term, [...One<Term>, Sized<Term['id']>]>
    : WithMention<Term>
  : Term extends Variadic
    ? ReadVariadic<Term, Here, Place>
    : Term extends ParamSpec
      ? Place extends ParametersPlace
        ? Reading<SpecList<Term>, One<Term>>
        : Wrong<'paramspec', MisplacedSpec<NameOf<Term['id']>>, One<Term>>
      : never

/** Whether a bound makes its variable a size where it stands among axes. */
type IsWhole<Bound> = Bound extends Refined
  ? IsWhole<Bound['base']>
  : Bound extends Instance
    ? Bound['class']['id'] extends 'int'
      ? true
      : false
    : false

export type SpecList<Spec> = ParameterList<One<Parameter<'spec', '', Spec, ''>>>

type MisplacedSpec<Name extends string> =
  `The ParamSpec "${Name}" is not a type: it may stand first in Callable, last in Concatenate, or for a ParamSpec of a class or alias`

type ReadVariadic<Term extends Variadic, Here extends Site, Place> = Place extends 'unpacked'
  ? Reading<Splice<One<Term>>, One<Term>>
  : [Here['rules']['packedVariadics'], Place extends 'args' | 'kwargs' ? false : true] extends [true, true]
    ? Reading<Tuple<One<Term>>, Two<Term, Packed<Term['id']>>>
    : Place extends 'kwargs'
      ? Wrong<'unpack', `The TypeVarTuple "${NameOf<Term['id']>}" cannot be the type of **kwargs`, One<Term>>
      : WrongRun<'unpack', NotUnpacked<NameOf<Term['id']>>, Place, One<Term>>

type NotUnpacked<Name extends string> = `The TypeVarTuple "${Name}" must be unpacked, as in *${Name} or tuple[*${Name}]`
