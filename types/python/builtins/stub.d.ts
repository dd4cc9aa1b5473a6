// The stub of `builtins` and `typing`. A line of it is parsed when it is first needed, so the rest costs nothing.
// lines.d.ts says how an entry is written. A class of a built-in module has its dotted path for an id.

import type { Annotate } from '../../annotations/annotate.js'
import type { BuiltinEntity } from '../../annotations/names/builtin.js'
import type { ClassEntity, TensorEntity, TermEntity, VariableEntity } from '../../annotations/names/environment.js'
import type { AnnotateSignature } from '../../annotations/signature.js'
import type { GroupName } from '../../shapes/data-types/groups.js'
import type { NonNumeric, Numeric } from '../../shapes/data-types/names.js'
import type { Context, NoHost } from '../../solver/context.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { IdOf } from '../../support/id.js'
import type { Holding } from '../../support/text.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { ParseExpression } from '../../syntax/parse-expression.js'
import type { ParseSignature } from '../../syntax/parse-signature.js'
import type { Overloaded } from '../../terms/callable.js'
import type { Dialects } from '../../terms/dialect.js'
import type { AnyTerm, ClassObject, Instance, NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { Variable, WholeVariadic } from '../../terms/variable.js'
import type { AsBase, SelfOf } from '../declarations/class.js'
import type { WithReceiver } from '../declarations/function.js'
import type { AncestorsOf } from '../declarations/lineage.js'
import type { ProtocolMembers } from '../declarations/protocol.js'
import type { Attribute } from '../members/attribute.js'
import type {
  ClassEntry,
  Defined,
  DefinitionAround,
  DefinitionIn,
  EntryOf,
  HomeOf,
  ModuleOfPath,
  NameOfPath,
} from '../modules/lookup.js'
import type { FunctionOfRule, MethodOfRule, PropertyOfRule } from '../modules/rules/function.js'
import type { AsArray } from '../modules/rules/operands.js'
import type { Fields, Sealed } from '../scopes/fields.js'
import type { CollectionStubs } from './collections.js'
import type { ContainerStubs } from './containers.js'
import type { ExceptionStubs } from './exceptions.js'
import type { FunctionStubs } from './functions.js'
import type { NamesInLines, SplitAt, TextsFor } from './lines.js'
import type { TensorName } from './names.js'
import type { ScalarStubs } from './scalars.js'
import type { StandardStubs } from './standard.js'
import type { TensorStubs } from './tensors.js'

interface ClassStubs extends ScalarStubs, ContainerStubs, CollectionStubs, ExceptionStubs, StandardStubs, TensorStubs {}

export type StubClassName = keyof ClassStubs
export type StubValueName = keyof FunctionStubs

type ClassText<Id> = Id extends StubClassName
  ? ClassStubs[Id]
  : Id extends `${string}.${any}${string}`
    ? EntryOf<ModuleOfPath<Id>, NameOfPath<Id>> extends [`class ${infer Rest}`]
      ? `class ${Id}${Rest}`
      : ''
    : ''

interface StubClassFields<in out Name> {
  origin: 'stub'
  id: Name
  name: NameOfPath<Name>
  parameters: Parameters<SplitAt<Header<Name>['parameters'], ', '>, Name & string>
  variances: Variances<SplitAt<Header<Name>['parameters'], ', '>>
  bases: Header<Name>['bases'] extends '' ? [] : Bases<Header<Name>['bases'], Name>
  ancestors: AncestorsOf<StubClass<Name>>
  protocol: Header<Name>['isProtocol'] extends true ? ProtocolMembers<StubClass<Name>> : false
  /** The names of its own members. */
  names: NamesInLines<SplitAt<BodyOf<Name>, '\n'>>
  /** The data type or group that a scalar class of NumPy stands for. */
  dataType: Name extends `numpy.${infer Own extends Numeric | NonNumeric | GroupName}` ? Own : Absent
}
export type StubClass<Name> = Eager<StubClassFields<Name>>

/** The type of a built-in function or constant. */
export type StubValue<Name extends StubValueName> = TypeOfTexts<TextsFor<FunctionStubs[Name], Name, 'class'>, Absent>

/** A member that a built-in class itself has. */
export type StubAttribute<Class, Name> =
  MemberTexts<Class, Name> extends infer Found extends string[]
    ? Found[0] extends RuleText | `${'=' | 'from'} ${string}`
      ? RuleAttribute<Found[0], HomeOf<Class>, Name & string, SelfOf<StubClass<Class>>>
      : Attribute<
          Binding<Found[0]>,
          TypeOfTexts<Found, Class>,
          Found[0] extends `${'(' | '['}${string}` ? Absent : TypeOfTexts<Found, Class>
        >
    : never

export type RuleText = Holding<'): return '>

type RuleAttribute<Text, Module, Name extends string, Self> = Text extends `= ${infer Value}`
  ? Attribute<'nothing', PropertyOfRule<Module, Name, Value, Self>, AnyTerm>
  : Text extends `from ${infer Other}`
    ? DefinitionIn<Other, Name> extends Defined<infer Home, any, [infer Rule]>
      ? AsArray<Self> extends Instance
        ? Attribute<'self', MethodOfRule<Home, Name, Rule, Self, Self>, Absent>
        : Attribute<'nothing', FunctionOfRule<Home, Name, Rule>, Absent>
      : never
    : Text extends `(cls${string}`
      ? Attribute<'class', MethodOfRule<Module, Name, Text, Self, ClassObject<Self>>, Absent>
      : Attribute<'self', MethodOfRule<Module, Name, Text, Self, Self>, Absent>

export type StubHas<Class, Name> = MemberTexts<Class, Name> extends [] ? false : true

type MemberTexts<Class, Name> =
  BodyOf<Class> extends Holding<` ${Name & string}`> ? TextsFor<BodyOf<Class>, Name & string, 'class'> : []

type Binding<Text> = Text extends `${string}(self${string}`
  ? 'self'
  : Text extends `${string}(cls${string}`
    ? 'class'
    : 'nothing'

// The header is cut as text: a class is often first needed deep within the solver, where the parser has no room.

interface HeaderFields<Parameters, Bases, IsProtocol> {
  parameters: Parameters
  bases: Bases
  isProtocol: IsProtocol
}

type Header<Name> =
  ClassText<Name> extends `class ${Name & string}${infer Rest}:${string}`
    ? Rest extends `[${infer Parameters}]${infer Bases}`
      ? HeaderWith<Parameters, Bases>
      : HeaderWith<'', Rest>
    : HeaderWith<'', ''>

type HeaderWith<Parameters, Bases> = Bases extends `(${infer Others}Protocol)`
  ? HeaderFields<Parameters, Others, true>
  : HeaderFields<Parameters, Bases extends `(${infer List})` ? `${List},` : '', false>

type Parameters<Texts, Class extends string> = { [Index in keyof Texts]: ParameterFrom<Texts[Index], Class> }

type ParameterFrom<Text, Class extends string> = Text extends `*${infer Name}`
  ? WholeVariadic<IdOf<Name, Class>>
  : Text extends `${infer Name} = None`
    ? Variable<IdOf<Name, Class>, Absent, [], NoneTerm>
    : Variable<IdOf<Text & string, Class>, Absent, [], Absent>

type Variances<Texts> = {
  [Index in keyof Texts]: Texts[Index] extends `${string}_contra${string}`
    ? 'contravariant'
    : Texts[Index] extends `${string}_co${string}`
      ? 'covariant'
      : 'invariant'
}

type Bases<Text extends string, Class> = ParseExpression<Text> extends { items: infer Items } ? Terms<Items, Class> : []

type Terms<Nodes, Class, Found extends unknown[] = []> = Nodes extends [infer First, ...infer Rest]
  ? Terms<Rest, Class, [...Found, AsBase<Sealed<Annotate<First, StubEnvironment<Class>>>['term']>]>
  : Found

type BodyOf<Class> = ClassText<Class> extends `${string}\n${infer Body}` ? Body : ''

/** The type of a name with these lines. `Class` is the id of their class, or the name of their module and a dot. */
export type TypeOfTexts<Texts, Class, Found extends unknown[] = []> = Texts extends [
  infer Text extends string,
  ...infer Rest,
]
  ? Text extends `${'(' | '['}${string}`
    ? TypeOfTexts<Rest, Class, [...Found, Signature<Text, Class>]>
    : Sealed<Annotate<ParseExpression<Text>, StubEnvironment<Class>>>['term']
  : Found extends [infer Only]
    ? Only
    : Overloaded<Found>

type Signature<Text extends string, Class> = Sealed<
  AnnotateSignature<ParseSignature<Text>, StubEnvironment<Class>, 'builtins'>
>['callable'] extends infer Plain extends Fields
  ? Text extends `${string}(${'self' | 'cls'}${',' | ')'}${string}`
    ? WithReceiver<Plain, Binding<Text>, SelfOf<StubClass<Class>>>
    : Plain
  : never

interface StubEnvironmentFields<Class> {
  lookup: Eager<StubLookup<Class>>
  attribute: NoHost['member']
  context: Context<Dialects['extended'], 'eager', NoHost, never>
  implicit: false
}
type StubEnvironment<Class> = Eager<StubEnvironmentFields<Class>>

interface StubLookup<Class> extends TypeFn {
  result: StubEntity<this['args'][0], Class>
}

type StubEntity<Name, Class> = Name extends StubClassName
  ? Name extends TensorName
    ? TensorEntity<StubClass<Name>>
    : ClassEntity<StubClass<Name>>
  : Name extends 'Self'
    ? TermEntity<SelfOf<StubClass<Class>>>
    : Extract<StubClass<Class>['parameters'][number], { id: IdOf<Name & string, string> }> extends infer Found
      ? [Found] extends [never]
        ? OuterEntity<Name, Class>
        : VariableEntity<Found, false>
      : never

type OuterEntity<Name, Class> = Name extends 'Unknown'
  ? TermEntity<UnknownTerm>
  : BuiltinEntity<Name> extends Absent
    ? DefinitionAround<HomeOf<Class>, Name & string> extends infer Found extends Defined<any, any, ClassEntry>
      ? Found['path'] extends TensorName
        ? TensorEntity<StubClass<Found['path']>>
        : ClassEntity<StubClass<Found['path']>>
      : Absent
    : BuiltinEntity<Name>
