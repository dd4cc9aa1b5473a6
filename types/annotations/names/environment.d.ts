// What a face tells this layer: the meaning of names.

import type { Eager } from '../../support/eager.js'
import type { TypeFn } from '../../support/type-fn.js'

/** Implement it as a generic interface: each field is read only when needed. Read arguments by index only. */
export interface Environment {
  /** From `[Name]` to an entity, or `Absent`. The face decides what hides what, and asks `BuiltinEntity` last. */
  lookup: TypeFn
  /** From `[Entity, Name]`, for a module or a class, to an entity or `Absent`. */
  attribute: TypeFn
  /** The solver's `Context`. An old-style variable whose name is among its `live` ids is that one. */
  context: unknown
  /** Whether a name that is not defined is a variable, of the kind that its use shows. */
  implicit: boolean
  /** A union that holds every name that `lookup` knows, if the face can list them. No other is asked for. */
  known?: string
}

interface TermEntityFields<Term> {
  kind: 'term'
  term: Term
}
/** A name for one type that takes no arguments: `int` on the TypeScript face, `Self`, a type from `scope`. */
export type TermEntity<Term = any> = Eager<TermEntityFields<Term>>

interface ClassEntityFields<Class> {
  kind: 'class'
  class: Class
}
/** Only the `id`, `name` and `parameters` of its `ClassInfo` are read. The ids `tuple` and `type` are those forms. */
export type ClassEntity<Class = any> = Eager<ClassEntityFields<Class>>

interface TensorEntityFields<Class> {
  kind: 'tensor'
  class: Class
}
/** A class whose parameters are a data type, which may be left out, and a shape, whose variables are sizes. */
export type TensorEntity<Class = any> = Eager<TensorEntityFields<Class>>

interface AliasEntityFields<Id, Name, TypeParameters, Value, Environment> {
  kind: 'alias'
  id: Id
  name: Name
  typeParameters: TypeParameters
  value: Value
  environment: Environment
}
/**
 * `TypeParameters` and `Value` are syntax, read in `Environment` when the alias is used. `Id` is unique, and the
 * tag of its variables. An alias without a `type` statement has `Absent` for its type parameters, or the tuple
 * that is its `type_params`.
 */
export type AliasEntity<Id = any, Name = any, TypeParameters = any, Value = any, Environment = any> = Eager<
  AliasEntityFields<Id, Name, TypeParameters, Value, Environment>
>

interface VariableEntityFields<Term, IsSize> {
  kind: 'variable'
  term: Term
  size: IsSize
}
/**
 * `Term` is a `Variable`, a `WholeVariadic` or a `ParamSpec`. If its id is a bare name, as for `T = TypeVar("T")`,
 * each use gives it a tag. `IsSize` is true for a DimensionVar and for a ShapeVar, which needs no star.
 */
export type VariableEntity<Term = any, IsSize = any> = Eager<VariableEntityFields<Term, IsSize>>

interface FormEntityFields<Name> {
  kind: 'form'
  name: Name
}
/** A special form, by its canonical name. */
export type FormEntity<Name = any> = Eager<FormEntityFields<Name>>

interface OperatorEntityFields<Operator> {
  kind: 'operator'
  operator: Operator
}
/** A type function, a type map or a predicate: `Name[A, B]` is `Compute<Operator, [A, B]>`. */
export type OperatorEntity<Operator = any> = Eager<OperatorEntityFields<Operator>>

interface ConstructorEntityFields<Name, Constructor> {
  kind: 'constructor'
  name: Name
  constructor: Constructor
}
/** A `TypeFn` from `scope`, over TypeScript types. */
export type ConstructorEntity<Name = any, Constructor = any> = Eager<ConstructorEntityFields<Name, Constructor>>

interface ModuleEntityFields<Module> {
  kind: 'module'
  module: Module
}
/** `Module` is the face's own affair. */
export type ModuleEntity<Module = any> = Eager<ModuleEntityFields<Module>>

/** A function or a variable, which is no type. It has a `failure` if a limit kept it from being seen as one. */
export interface ValueEntity {
  kind: 'value'
}

/** A name from a module that is not known. It and all that is made of it are `Unknown`. */
export interface UnknownEntity {
  kind: 'unknown'
}

/** Marks the entity of a class whose bare name is free to be a variable. */
export interface NeedsBrackets {
  needsBrackets: true
}
