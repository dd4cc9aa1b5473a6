// Symbols: what a name stands for. Each field is computed when it is first read.

import type { AnnotateAlias } from '../../annotations/names/alias.js'
import type { BuiltinEntity, ScopeEntity } from '../../annotations/names/builtin.js'
import type {
  ClassEntity,
  ModuleEntity,
  TensorEntity,
  TermEntity,
  UnknownEntity,
  ValueEntity,
  VariableEntity,
} from '../../annotations/names/environment.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { PastLimit } from '../../support/limits.js'
import type { Holding } from '../../support/text.js'
import type { SubscriptName } from '../../terms/dialect.js'
import type { ClassObject, Instance, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { CheckedFunction, IntrinsicName, TensorName, UnmodelledName, VariableMaker } from '../builtins/names.js'
import type { StubClass, StubClassName, StubValue, StubValueName } from '../builtins/stub.js'
import type { AliasOf } from '../declarations/alias.js'
import type { InheritedDeclaration } from '../declarations/checks/override.js'
import type { ClassAt, ClassValue, IsProgrammed, NewTypeClass, SelfOf } from '../declarations/class.js'
import type { MarksOf } from '../declarations/decorators.js'
import type { FrameOf, FunctionValue, ParameterType, ParameterValue } from '../declarations/function.js'
import type { RefusedCall } from '../declarations/instantiation.js'
import type { ProgrammedBy } from '../declarations/programmed.js'
import type { TypeParameterEntity, TypeVariableEntity } from '../declarations/type-variable.js'
import type { HasExtraItems } from '../declarations/typed-dict.js'
import type { DeclaredIn, InferredFrom, QualifiersIn } from '../declarations/variable.js'
import type { ModuleValue } from '../members/module.js'
import type { ClassEntry, DefinitionAt } from '../modules/lookup.js'
import type { ValueAt } from '../modules/symbol.js'
import type { AnyFrame, Fields, Sealed } from './fields.js'
import type { Nearest } from './frame.js'
import type { IsTooFar } from './meaning.js'
import type { HeaderOf, PathOf } from './origin.js'
import type { CalleeOf } from './syntax.js'

/** The symbol for a `Meaning`, as seen from a frame. */
export type SymbolOf<Origin, Frame extends AnyFrame, Level> = Origin extends Absent
  ? Absent
  : Origin extends { kind: 'built-in'; name: infer Name }
    ? Name extends Holding<'.'>
      ? ModuleMemberSymbol<Name>
      : BuiltinSymbol<Name, Frame>
    : Origin extends Fields
      ? Symbols<Origin, Frame['settings'], Level>[Origin['kind']]
      : never

interface Symbols<Origin extends Fields, Settings extends Fields, Level> {
  variable: Eager<VariableSymbol<Origin, Level, ValueEntity>>
  opaque: Eager<VariableSymbol<Origin, Level, UnknownEntity>>
  parameter: Eager<ParameterSymbol<Origin['frame'], Origin['name']>>
  function: Eager<FunctionSymbol<Origin, Level>>
  class: HasExtraItems<HeaderOf<Origin>> extends true ? UnknownSymbol : Eager<ClassSymbol<HeaderOf<Origin>, Level>>
  'new-type': NamedClass<NewTypeClass<Origin>, Origin['frame']['id']>
  alias: PathOf<CalleeOf<Origin['definitions'][0]['node']>, Origin['frame']> extends 'TypeAliasType'
    ? Eager<AliasObjectSymbol<Origin, Level>>
    : Eager<AliasSymbol<Origin, Level>>
  'type-alias': Eager<AliasObjectSymbol<Origin, Level>>
  'type-variable': Eager<TypeVariableSymbol<Origin, Level>>
  'type-parameter': TypeSymbol<TypeParameterEntity<Origin['frame'], Origin['name'], Level>>
  supplied: TypeSymbol<ScopeEntity<Origin['name'], Settings['scope'][Origin['name']]>>
  module: Eager<ModuleSymbol<Origin['name'], Settings>>
  foreign: UnknownSymbol
  invalid: UnknownSymbol
}

/** The fields of every symbol, with their usual values. */
interface AnySymbol<Kind, Owner = 'builtins'> {
  kind: Kind
  /** The id of the scope that binds it. */
  owner: Owner
  /** Its type as a value. */
  type: unknown
  /** Its meaning in an annotation. */
  entity: unknown
  /** The annotation that assignments must fit, or `Absent`. */
  declared: unknown
  final: unknown
  /** The canonical name of a function that the checker itself handles, or `''`. */
  intrinsic: unknown
  /** What is reported if it is called by name: a `Fail`, or `Absent`. */
  refusal?: unknown
}

interface Undeclared<Kind, Owner = 'builtins', Intrinsic = ''> extends AnySymbol<Kind, Owner> {
  declared: Absent
  final: false
  intrinsic: Intrinsic
}

interface UnknownSymbol extends Undeclared<'unknown'> {
  type: UnknownTerm
  entity: UnknownEntity
}

interface VariableSymbol<Origin extends Fields, Level, Entity> extends AnySymbol<'variable', Origin['frame']['id']> {
  declared: [Origin['frame']['kind'], Origin['definitions'][0]['kind']] extends ['class', 'assign']
    ? InheritedDeclaration<Origin['name'], Origin['frame']['parent']>
    : DeclaredIn<Origin['definitions'][0], Origin['frame']>
  type: DeclaredIn<Origin['definitions'][0], Origin['frame']> extends infer Declared
    ? Declared extends Absent
      ? InferredFrom<Origin['definitions'], Origin['frame'], Level>
      : Declared
    : never
  entity: IsTooFar<Origin> extends true ? Entity & { failure: PastLimit<'renames'> } : Entity
  final: 'Final' extends QualifiersIn<Origin['definitions'][0], Origin['frame']> ? true : false
  intrinsic: ''
}

interface ParameterSymbol<Frame extends AnyFrame, Name> extends AnySymbol<'variable', Frame['id']> {
  declared: ParameterType<Frame, Name>
  type: ParameterValue<Frame, Name>
  entity: ValueEntity
  final: false
  intrinsic: ''
}

interface FunctionSymbol<Origin extends Fields, Level> extends Undeclared<'function', Origin['frame']['id']> {
  type: 'property' extends MarksOf<FrameOf<Origin['definitions'][0], Origin['frame']>>
    ? Plain<'property'>
    : FunctionValue<Origin['definitions'], Origin['frame'], Level>
  entity: ValueEntity
}

interface ClassSymbol<Header extends AnyFrame, Level> extends Undeclared<'class', Header['parent']['id']> {
  type: ClassValue<ClassAt<Header>>
  refusal: RefusedCall<Header>
  entity: IsProgrammed<Header> extends true
    ? ProgrammedBy<Header> extends infer Entity
      ? Entity extends Absent
        ? UnknownEntity
        : Entity
      : never
    : ClassEntity<ClassAt<Header, Level>>
}

interface NamedClassFields<Class extends Fields, Owner, Intrinsic> extends Undeclared<'class', Owner, Intrinsic> {
  type: ClassValue<Class>
  entity: Class['id'] extends TensorName ? TensorEntity<Class> : ClassEntity<Class>
}
type NamedClass<Class extends Fields, Owner, Intrinsic = ''> = Eager<NamedClassFields<Class, Owner, Intrinsic>>

interface AliasSymbol<Origin extends Fields, Level> extends Undeclared<'type', Origin['frame']['id']> {
  type: AnnotateAlias<AliasOf<Origin, 0>> extends { term: infer Term; variables: infer Variables }
    ? [Term, Variables] extends [Instance, []]
      ? ClassObject<Term>
      : Term extends Instance
        ? ClassValue<Term['class']>
        : Term extends { kind: 'tuple' | 'union' }
          ? Variables extends []
            ? ClassObject<Term>
            : UnknownTerm
          : UnknownTerm
    : never
  entity: AliasOf<Origin, Level>
}

// A `type` statement, or `TypeAliasType`, makes an object that describes a type, and is none.
interface AliasObjectSymbol<Origin extends Fields, Level> extends Undeclared<'type', Origin['frame']['id']> {
  type: Plain<'TypeAliasType'>
  entity: AliasOf<Origin, Level>
}

interface TypeVariableSymbol<Origin extends Fields, Level> extends Undeclared<'type', Origin['frame']['id']> {
  type: UnknownTerm
  entity: TypeVariableEntity<Origin, Level>
}

interface TypeSymbolFields<Entity> extends Undeclared<'type'> {
  type: UnknownTerm
  entity: Entity
}
type TypeSymbol<Entity> = Eager<TypeSymbolFields<Entity>>

interface ModuleSymbol<Name, Settings> extends Undeclared<'module'> {
  type: ModuleValue<Name, Settings>
  entity: ModuleEntity<Name>
}

interface StubSymbol<Kind, Name>
  extends Undeclared<Kind, 'builtins', Extract<Name, IntrinsicName | CheckedFunction> extends never ? '' : Name> {
  type: Name extends StubValueName ? StubValue<Name> : UnknownTerm
  refusal: Name extends SubscriptName
    ? Fail<'unsupported', `${Name} is modelled only as a decorator, so this is Any`>
    : Absent
  entity: Name extends VariableMaker | 'NewType' | 'TypeAliasType' | 'classmethod' | 'staticmethod'
    ? UnknownEntity
    : ValueEntity
}

type BuiltinSymbol<Name, Frame extends AnyFrame> =
  Name extends Exclude<StubClassName, 'TypeAliasType'>
    ? NamedClass<StubClass<Name>, 'builtins', Name extends CheckedFunction ? Name : ''>
    : Name extends IntrinsicName
      ? Eager<StubSymbol<'intrinsic', Name>>
      : Name extends UnmodelledName
        ? UnknownSymbol
        : Name extends 'Self'
          ? TypeSymbol<SelfEntity<Nearest<Frame, 'class'>>>
          : Name extends 'AnyStr'
            ? TypeSymbol<VariableEntity<Variable<'AnyStr', Absent, Two<Plain<'str'>, Plain<'bytes'>>, Absent>, false>>
            : BuiltinEntity<Name> extends Absent
              ? Eager<StubSymbol<'function', Name>>
              : Name extends 'Map'
                ? MapSymbol
                : TypeSymbol<BuiltinEntity<Name>>

interface MapSymbol extends TypeSymbolFields<BuiltinEntity<'Map'>> {
  refusal: Fail<'not-callable', 'Map is for annotations only, and cannot be called'>
}

type ModuleMemberSymbol<Path> = Sealed<DefinitionAt<Path>>['entry'] extends infer Entry
  ? Entry extends ClassEntry
    ? NamedClass<StubClass<Path>, 'builtins'>
    : Entry extends unknown[]
      ? Eager<ModuleValueSymbol<Path>>
      : TypeSymbol<Entry>
  : never

// Working code writes `x: np.array`, so in an annotation it is unknown and no error.
interface ModuleValueSymbol<Path> extends Undeclared<'function'> {
  type: ValueAt<Path>
  entity: UnknownEntity
}

type SelfEntity<Class extends Fields> = Class extends Absent
  ? BuiltinEntity<'Self'>
  : TermEntity<SelfOf<ClassAt<Class['parent']>>>
