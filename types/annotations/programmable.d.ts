// Where annotations meet type functions, type maps and refinements.

import type { One } from '../support/eager.js'
import type { Compute } from '../terms/compute.js'
import type { Arithmetic, SizeOperator } from '../terms/operators.js'
import type { Absent, UnknownTerm } from '../terms/term.js'
import type { AliasEntity, OperatorEntity } from './environment.js'
import type { Lacking } from './form.js'
import type { Read, ReadList } from './read.js'
import type { AllSized, Outcome, Reading, Readings, Recurs, Wrong } from './reading.js'
import type { Field, Site } from './site.js'

interface Signs {
  Add: '+'
  Plus: '+'
  Minus: '-'
  Mul: '*'
  Times: '*'
}

/** The entity of a built-in type function or predicate, or `Absent`. */
export type ProgrammableEntity<Name> = Name extends keyof Signs ? OperatorEntity<SizeOperator<Signs[Name]>> : Absent

/** The entity of a `TypeMap` or a `Predicate` from `scope`, or `Absent` for any other entry. */
export type ProgrammedEntity<_Name, _Entry> = Absent

export type ReadOperator<Operator, Nodes, Here extends Site> = Here['rules']['programmable'] extends true
  ? ReadList<Nodes, Here, 'size'> extends Readings<infer Args, infer Notes>
    ? Operator extends Arithmetic
      ? Args extends [unknown, unknown]
        ? Outcome<Compute<Operator, Args>, AllSized<Notes>>
        : Wrong<'type-arguments', `Arithmetic takes 2 type arguments, not ${Args['length']}`, Notes>
      : Outcome<Compute<Operator, Args>, Notes>
    : never
  : Wrong<'dialect', Lacking<Field<Operator, 'name'> & string, Here>>

/** An alias within itself. `Nodes` is `Absent` if it has no brackets. */
export type ReadRecursion<Alias extends AliasEntity, _Nodes, _Here extends Site> = Reading<
  UnknownTerm,
  One<Recurs<Alias['id']>>
>

export type ReadAnnotated<Nodes, Here extends Site, Place> = Nodes extends [infer Base, unknown, ...unknown[]]
  ? Read<Base, Here, Place extends 'axis' | 'shape' | 'size' ? 'size' : 'type'>
  : Wrong<'type-arguments', 'Annotated takes a type and at least one more argument'>

export type ReadThis<_Place> = Wrong<'invalid-annotation', 'This has a meaning only in a predicate'>
