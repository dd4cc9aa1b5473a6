// The stub of `builtins` and `typing`. A line of it is parsed when it is first needed, so the rest costs nothing.
//
// An entry is Python with one member a line, and some shorthand:
// - `def a b(self)` defines both `a` and `b`, and a name that is defined twice is overloaded.
// - A method is a class method if it starts with `cls`, and static if with neither that nor `self`.
// - A property is written as an attribute.
// - A class parameter is covariant if its name ends in `_co`, and contravariant if in `_contra`.

import type { Annotate } from '../../annotations/annotate.js'
import type { BuiltinEntity } from '../../annotations/names/builtin.js'
import type { ClassEntity, TensorEntity, TermEntity, VariableEntity } from '../../annotations/names/environment.js'
import type { AnnotateSignature } from '../../annotations/signature.js'
import type { Context, NoHost } from '../../solver/context.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Holding } from '../../support/text.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { ParseExpression } from '../../syntax/parse-expression.js'
import type { ParseSignature } from '../../syntax/parse-signature.js'
import type { Overloaded } from '../../terms/callable.js'
import type { Dialects } from '../../terms/dialect.js'
import type { NoneTerm } from '../../terms/term.js'
import type { Variable, WholeVariadic } from '../../terms/variable.js'
import type { AsBase, SelfOf } from '../declarations/class.js'
import type { WithReceiver } from '../declarations/function.js'
import type { AncestorsOf } from '../declarations/lineage.js'
import type { ProtocolMembers } from '../declarations/protocol.js'
import type { Attribute } from '../members/attribute.js'
import type { Fields, Sealed } from '../scopes/fields.js'
import type { CollectionStubs } from './collections.js'
import type { ContainerStubs } from './containers.js'
import type { ExceptionStubs } from './exceptions.js'
import type { FunctionStubs } from './functions.js'
import type { TensorName } from './names.js'
import type { ScalarStubs } from './scalars.js'
import type { StandardStubs } from './standard.js'
import type { TensorStubs } from './tensors.js'

interface ClassStubs extends ScalarStubs, ContainerStubs, CollectionStubs, ExceptionStubs, StandardStubs, TensorStubs {}

export type StubClassName = keyof ClassStubs
export type StubValueName = keyof FunctionStubs

interface StubClassFields<Name> {
  origin: 'stub'
  id: Name
  name: Name
  parameters: Parameters<Split<Header<Name>['parameters'], ', '>, Name & string>
  variances: Variances<Split<Header<Name>['parameters'], ', '>>
  bases: Header<Name>['bases'] extends '' ? [] : Bases<Header<Name>['bases'], Name>
  ancestors: AncestorsOf<StubClass<Name>>
  protocol: Header<Name>['isProtocol'] extends true ? ProtocolMembers<StubClass<Name>> : false
  /** The names of its own members. */
  names: NamesInLines<LinesOf<Name>>
}
export type StubClass<Name> = Eager<StubClassFields<Name>>

/** The type of a built-in function or constant. */
export type StubValue<Name extends StubValueName> = Typed<Texts<Split<FunctionStubs[Name], '\n'>, Name>, Absent>

/** A member that a built-in class itself has. */
export type StubAttribute<Class, Name> =
  MemberTexts<Class, Name> extends infer Found extends string[]
    ? Attribute<
        Binding<Found[0]>,
        Typed<Found, Class>,
        Found[0] extends `${'(' | '['}${string}` ? Absent : Typed<Found, Class>
      >
    : never

export type StubHas<Class, Name> = MemberTexts<Class, Name> extends [] ? false : true

// Most lookups pass through classes, and all through lines, that do not even hold the name as text.
type MemberTexts<Class, Name> =
  ClassStubs[Class & StubClassName] extends Holding<` ${Name & string}`> ? Texts<LinesOf<Class>, Name & string> : []

type Binding<Text> = Text extends `${string}(self${string}`
  ? 'self'
  : Text extends `${string}(cls${string}`
    ? 'class'
    : 'nothing'

type Split<Text, At extends string, Found extends string[] = []> = Text extends `${infer First}${At}${infer Rest}`
  ? Split<Rest, At, [...Found, First]>
  : Text extends ''
    ? Found
    : [...Found, Text]

// The header is cut as text: a class is often first needed deep within the solver, where the parser has no room.

interface HeaderFields<Parameters, Bases, IsProtocol> {
  parameters: Parameters
  bases: Bases
  isProtocol: IsProtocol
}

type Header<Name> = ClassStubs[Name & StubClassName] extends `class ${Name & string}${infer Rest}:${string}`
  ? Rest extends `[${infer Parameters}]${infer Bases}`
    ? HeaderWith<Parameters, Bases>
    : HeaderWith<'', Rest>
  : HeaderWith<'', ''>

type HeaderWith<Parameters, Bases> = Bases extends `(${infer Others}Protocol)`
  ? HeaderFields<Parameters, Others, true>
  : HeaderFields<Parameters, Bases extends `(${infer List})` ? `${List},` : '', false>

type Parameters<Texts, Class extends string> = { [Index in keyof Texts]: ParameterFrom<Texts[Index], Class> }

type ParameterFrom<Text, Class extends string> = Text extends `*${infer Name}`
  ? WholeVariadic<`${Name}@${Class}`>
  : Text extends `${infer Name} = None`
    ? Variable<`${Name}@${Class}`, Absent, [], NoneTerm>
    : Variable<`${Text & string}@${Class}`, Absent, [], Absent>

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

interface LineFields<Names, Text> {
  names: Names
  /** A signature without its name, or an annotation. */
  text: Text
}
type Line<Names, Text> = Eager<LineFields<Names, Text>>

type LinesOf<Class> = ClassStubs[Class & StubClassName] extends `${string}\n${infer Body}` ? Split<Body, '\n'> : []

type LineFrom<Text> = Text extends `    ${infer Unindented}`
  ? LineFrom<Unindented>
  : Text extends `def ${infer Head}(${infer Rest}: ...`
    ? Head extends `${infer Names}[${infer TypeParameters}`
      ? Line<Split<Names, ' '>, `[${TypeParameters}(${Rest}`>
      : Line<Split<Head, ' '>, `(${Rest}`>
    : Text extends `${infer Name}: ${infer Annotation}`
      ? Line<[Name], Annotation>
      : never

type NamesInLines<Lines, Found extends unknown[] = []> = Lines extends [infer First, ...infer Rest]
  ? LineFrom<First> extends Line<infer Names extends unknown[], any>
    ? NamesInLines<Rest, Names[0] extends Found[number] ? Found : [...Found, ...Names]>
    : never
  : Found

type Texts<Lines, Name extends string, Found extends unknown[] = []> = Lines extends [infer First, ...infer Rest]
  ? Texts<Rest, Name, First extends Holding<Name> ? [...Found, ...TextFor<LineFrom<First>, Name>] : Found>
  : Found

type TextFor<Line extends Fields, Name> = Name extends Line['names'][number] ? [Line['text']] : []

type Typed<Texts, Class, Found extends unknown[] = []> = Texts extends [infer Text extends string, ...infer Rest]
  ? Text extends `${'(' | '['}${string}`
    ? Typed<Rest, Class, [...Found, Signature<Text, Class>]>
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
    : Extract<StubClass<Class>['parameters'][number], { id: `${Name & string}@${string}` }> extends infer Found
      ? [Found] extends [never]
        ? BuiltinEntity<Name>
        : VariableEntity<Found, false>
      : never
