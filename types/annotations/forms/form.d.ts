// The special forms: what each means with brackets and without.

import type { AnyParameters, PlainCallable } from '../../terms/callable.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { AnyTerm, ClassObject, NeverTerm, NoneTerm, Union, UnknownTerm } from '../../terms/term.js'
import type { ClassObjects, UnionOf } from '../../terms/union.js'
import type { ReadGufunc } from '../arrays/gufunc.js'
import type { Lookup, ReadName } from '../names/name.js'
import type { Read, ReadList, United } from '../read.js'
import type { After, Plain, Reading, Readings, Warning, Wrong, WrongRun } from '../reading.js'
import type { ReadNdim, ReadShape } from '../shapes/shape.js'
import type { Site } from '../site.js'
import type { ReadCallable, ReadConcatenate } from './callable.js'
import type { ReadLiteral } from './literal.js'
import type { ReadMap } from './map.js'
import type { ReadAnnotated, ReadThis } from './programmable.js'
import type { ReadTypedDict } from './record.js'
import type { ReadTuple, ReadUnpacked } from './tuple.js'

export type Qualifier = 'ClassVar' | 'Final' | 'TypeAlias' | 'Required' | 'NotRequired' | 'ReadOnly'

export type Lacking<
  Name extends string,
  Here extends Site,
> = `"${Name}" does not exist in the ${Here['rules']['name']} dialect`

export type ReadForm<Name, Nodes, Here extends Site, Place> = Name extends 'tuple'
  ? ReadTuple<Nodes, Here>
  : Name extends 'Callable'
    ? ReadCallable<Nodes, Here>
    : Name extends 'Literal'
      ? ReadLiteral<Nodes, Here>
      : Name extends 'Union'
        ? United<ReadList<Nodes, Here, 'type'>>
        : Name extends 'Annotated'
          ? ReadAnnotated<Nodes, Here, Place>
          : Name extends Here['rules']['lacks']
            ? WrongRun<'dialect', Lacking<Name, Here>, Place>
            : ReadLaterForm<Name, Nodes, Here, Place>

type ReadLaterForm<Name, Nodes, Here extends Site, Place> = Name extends 'Concatenate'
  ? ReadConcatenate<Nodes, Here, Place>
  : Name extends 'Map'
    ? ReadMap<Nodes, Here, Place>
    : Name extends 'Shape'
      ? ReadShape<Nodes, Here, Place>
      : Name extends UnaryForm
        ? Nodes extends [infer Node]
          ? ReadUnaryForm<Name, Node, Here, Place>
          : Wrong<'type-arguments', `${Name} takes exactly one argument`>
        : RefuseForm<Name, `${Name & string} takes no type arguments`>

type UnaryForm = 'Optional' | 'type' | 'Unpack' | 'Expand' | 'Ndim' | 'TypeGuard' | 'TypeIs' | 'TypedDict' | 'Gufunc'

type ReadUnaryForm<Name extends string, Node, Here extends Site, Place> = Name extends 'Optional'
  ? OrNone<Read<Node, Here, 'type'>>
  : Name extends 'type'
    ? AsClass<Read<Node, Here, 'type'>>
    : Name extends 'Unpack' | 'Expand'
      ? ReadUnpacked<Node, Here, Place>
      : Name extends 'Ndim'
        ? ReadNdim<Node, Here, Place>
        : Name extends 'TypedDict'
          ? ReadTypedDict<Node, Here>
          : Name extends 'Gufunc'
            ? ReadGufunc<Node, Here>
            : Approximately<'bool', `${Name} is read as bool: it narrows nothing`, Here>

type OrNone<Found> = Found extends Reading<infer Term, infer Notes> ? United<Readings<[Term, NoneTerm], Notes>> : never

type AsClass<Found> =
  Found extends Reading<infer Term, infer Notes>
    ? Term extends Union
      ? Reading<UnionOf<ClassObjects<Term['members']>>, Notes>
      : Reading<ClassObject<Term>, Notes>
    : never

type Approximately<Name, Message, Here extends Site> = After<
  [...[], Warning<'unsupported', Message>],
  ReadName<Lookup<Name, Here>, { kind: 'name'; name: Name }, Here, 'type'>
>

interface BareForms {
  Any: AnyTerm
  Never: NeverTerm
  tuple: Unbounded<UnknownTerm>
  type: ClassObject<UnknownTerm>
  Callable: PlainCallable<AnyParameters, UnknownTerm>
}

export type ReadBareForm<Name, Here extends Site, Place> = Name extends keyof BareForms
  ? Plain<BareForms[Name]>
  : Name extends Here['rules']['lacks']
    ? Wrong<'dialect', Lacking<Name, Here>>
    : Name extends 'This'
      ? ReadThis<Place>
      : Name extends 'LiteralString'
        ? Approximately<'str', 'LiteralString is read as str', Here>
        : RefuseForm<Name, `${Name & string} needs type arguments`>

type RefuseForm<Name, Otherwise> = Name extends Qualifier
  ? Wrong<'invalid-annotation', `${Name} may only stand outermost in the annotation of a variable`>
  : Name extends 'Generic' | 'Protocol'
    ? Wrong<'invalid-annotation', `${Name} may only be a base of a class`>
    : Name extends 'Self'
      ? Wrong<'invalid-annotation', 'Self has a meaning only within a class'>
      : Wrong<'type-arguments', Otherwise>
