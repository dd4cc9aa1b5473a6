// Where a name comes from. This follows Python's rules of scope and its imports, and evaluates nothing.

import type { RuleName } from '../../shapes/rules.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { AtNode, AttributeNode, BreakNode, ChainNode, NameNode } from '../../syntax/tree/expression.js'
import type { Block, ScopeNode } from '../../syntax/tree/statement.js'
import type { BuiltinName, CanonicalName, TypingModule } from '../builtins/names.js'
import type { VisibleModules } from '../modules/modules.js'
import type { StubOrigin } from '../modules/symbol.js'
import type { Definition, DefinitionsOf, KeysOf, TooManyDefinitions } from './definitions.js'
import type { AnyFrame, Fields } from './fields.js'
import type { ClassFrame, HeaderFrame, Nearest } from './frame.js'
import type { Absolute, FrameOfModule, IsModule, IsPublic } from './modules.js'
import type { Bare, NamesIn, OfKind } from './syntax.js'

interface LocalFields<Kind, Frame, Name, Definitions> {
  kind: Kind
  frame: Frame
  name: Name
  definitions: Definitions
}
/**
 * A name that the source binds. `Kind` is `'parameter'`, `'type-parameter'`, or the kind of the definitions that
 * count: a declaration overrules the assignments around it.
 */
export type Local<Kind = any, Frame = any, Name = any, Definitions = any> = Eager<
  LocalFields<Kind, Frame, Name, Definitions>
>

interface OutsideFields<Kind, Name> {
  kind: Kind
  name: Name
}
/** A name of `builtins`, `typing` or the dialect in its canonical spelling, or the dotted path within a built-in module. */
export type BuiltIn<Name = any> = Eager<OutsideFields<'built-in', Name>>
/** An entry of the `scope` option. */
type Supplied<Name = any> = Eager<OutsideFields<'supplied', Name>>
/** A module whose names are known. */
export type KnownModule<Name = any> = Eager<OutsideFields<'module', Name>>
/** Anything from another module, by its dotted path. */
export type Foreign<Path = any> = Eager<OutsideFields<'foreign', Path>>

/** The origin of a name as seen from a frame, or `Absent`. */
export type Find<Frame extends AnyFrame, Name extends string> = Followed<Search<Frame, Name, true>, Hops>

/** The origin of a name that the frame itself binds, or `Absent`. */
export type FindOwn<Frame extends AnyFrame, Name extends string> = Followed<Own<Frame, Name>, Hops>

/** The origin of `Module.Name`, or `Absent`. */
export type FindExport<Module extends string, Name extends string, Settings extends Fields> = Followed<
  Exported<Module, Name, Settings>,
  Hops
>

/** The origin of a name or a dotted name, or `Absent` for any other expression. */
export type Trace<Node, Frame extends AnyFrame> =
  Bare<Node> extends infer Expression
    ? Expression extends NameNode
      ? Find<Frame, Expression['name']>
      : Expression extends ChainNode<NameNode>
        ? Dotted<Find<Frame, Expression['head']['name']>, Expression['trailers'], Frame['settings']>
        : Absent
    : never

/** `'overload'` for a built-in name, `'functools.wraps'` for a foreign one, else `''`. */
export type PathOf<Node, Frame extends AnyFrame> =
  Trace<Node, Frame> extends infer Origin extends BuiltIn | Foreign ? Origin['name'] : ''

/** The origin of an attribute of a module or of a class, or `Absent`. */
type Within<Origin, Name extends string, Settings extends Fields> = Origin extends KnownModule
  ? FindExport<Origin['name'], Name, Settings>
  : Origin extends Foreign
    ? Foreign<`${Origin['name']}.${Name}`>
    : Origin extends Local<'class'>
      ? FindOwn<ClassFrame<HeaderOf<Origin>>, Name>
      : Absent

/** The header of the class that a name stands for: its last definition, unless that is an overload of an earlier one. */
export type HeaderOf<Origin extends Fields> = HeaderAmong<Origin['definitions'], Origin['frame']>

type Overload = NameNode<'overload'> | ChainNode<NameNode, [AttributeNode<'overload'>]>

type HeaderAmong<Definitions, Frame extends AnyFrame> = Definitions extends [
  ...infer Earlier,
  infer Last extends Fields,
]
  ? [Earlier, Last['node']['decorators']] extends [[unknown, ...unknown[]], [AtNode<any, Overload>, ...unknown[]]]
    ? HeaderAmong<Earlier, Frame>
    : HeaderFrame<Last['node'], Last['line'], Frame>
  : never

type Dotted<Origin, Trailers, Settings extends Fields> = Trailers extends [infer First, ...infer Rest]
  ? First extends AttributeNode
    ? Dotted<Within<Origin, First['name'], Settings>, Rest, Settings>
    : First extends BreakNode
      ? Dotted<Origin, Rest, Settings>
      : Absent
  : Origin

// The body of a class is not seen from the functions within it.
type Search<Frame extends AnyFrame, Name extends string, SeesClasses> = [Frame['kind'], SeesClasses] extends [
  'class',
  false,
]
  ? Search<Frame['parent'], Name, false>
  : Own<Frame, Name> extends infer Found extends Fields
    ? Found['kind'] extends 'absent' | 'nonlocal' | 'global'
      ? Frame['kind'] extends 'module'
        ? Unbound<Frame, Name>
        : Found['kind'] extends 'global'
          ? Global<Search<Nearest<Frame, 'module'>, Name, false>, Found>
          : Search<Frame['parent'], Name, Frame['kind'] extends 'header' ? SeesClasses : false>
      : Found
    : never

// A function may create a global that the module itself never mentions.
type Global<InModule, Here extends Fields> = InModule extends Absent
  ? Local<'assign', Here['frame'], Here['name'], Here['definitions']>
  : InModule

type Own<Frame extends AnyFrame, Name extends string> = Frame['kind'] extends 'header'
  ? Name extends NamesIn<Frame['node']['typeParameters']>
    ? Local<'type-parameter', Frame, Name, []>
    : Absent
  : Frame['kind'] extends 'function'
    ? Name extends NamesIn<Frame['node']['signature']['parameters']>
      ? Local<'parameter', Frame, Name, []>
      : Name extends NamesIn<Frame['node']['signature']['typeParameters']>
        ? Local<'type-parameter', Frame, Name, []>
        : Defined<Frame, Name>
    : Defined<Frame, Name>

type Defined<Frame extends AnyFrame, Name extends string> =
  Name extends KeysOf<Frame>
    ? Deciding<Frame, Name, DefinitionsOf<Frame, `try.${Name}` extends KeysOf<Frame> ? `try.${Name}` : Name>>
    : Absent

type Deciding<Frame, Name, All extends Fields[], Kinds = Precedence> = All extends [infer Only extends Fields]
  ? Local<Only['kind'] extends 'bound' ? 'assign' : Only['kind'], Frame, Name, All>
  : All extends TooManyDefinitions
    ? Local<'invalid', Frame, Name, All>
    : Kinds extends [infer Kind, ...infer Weaker]
      ? Kind extends All[number]['kind']
        ? Local<Kind, Frame, Name, OfKind<All, Kind>>
        : Deciding<Frame, Name, All, Weaker>
      : Local<'assign', Frame, Name, All>

type Precedence = [
  'global',
  'nonlocal',
  'annotated-assign',
  'class',
  'function',
  'type-alias',
  'import-from',
  'import',
  'invalid',
]

type Unbound<Module extends AnyFrame, Name extends string> =
  Starred<Module, Name, Hops> extends infer Found extends Fields
    ? Found['kind'] extends 'absent' | 'foreign'
      ? Name extends keyof Module['settings']['scope']
        ? Supplied<Name>
        : IsBuiltIn<Name, Module['settings']['rules'], Found['kind']> extends true
          ? BuiltIn<CanonicalName<'builtins', Name>>
          : Name extends GlobalsOf<Module>
            ? Foreign<Name>
            : // A package has the modules within it, once they are imported.
              `${Module['module']}.${Name}` extends infer Path extends keyof Module['settings']['modules']
              ? KnownModule<Path>
              : Found
      : Found
    : never

/** An unknown star import may well give a `Size` or a `Stack` of its own. */
type IsBuiltIn<Name, Rules extends Fields, Starred> =
  Name extends BuiltinsOf<Rules> ? ([Starred, Name] extends ['foreign', RuleName | 'Gufunc'] ? false : true) : false

// The compiler caches a conditional type, but builds a bare union again at each use.
type BuiltinsOf<Rules extends Fields> = Rules extends unknown ? BuiltinName<Rules> : never

/** The names that the functions of a module declare `global`, and so may create. */
type GlobalsOf<Module extends AnyFrame, Key = KeysOf<Module>> = Key extends string
  ? DefinitionsOf<Module, Key>[0] extends Definition<'function', any, infer Node extends Fields>
    ? DeclaredGlobal<Node['body'], never>
    : never
  : never

type DeclaredGlobal<Body, Found> = Body extends Block
  ? Body['statement'] extends ScopeNode<'global', (infer Names)[]>
    ? DeclaredGlobal<Body['rest'], Found | Names>
    : Body['statement']['kind'] extends 'expression'
      ? DeclaredGlobal<Body['rest'], Found>
      : Found
  : Found

/** What the star imports of a module give for a name. A module that is not known may give any name. */
type Starred<Module extends AnyFrame, Name extends string, Left> =
  '*' extends KeysOf<Module>
    ? Left extends `..${infer Fewer}`
      ? FirstStarred<DefinitionsOf<Module, '*'>, Name, Module, Fewer, Absent>
      : Absent
    : Absent

type FirstStarred<Imports, Name extends string, Frame extends AnyFrame, Left, Fallback> = Imports extends [
  ...infer Earlier,
  infer Last extends Fields,
]
  ? Offered<
      Absolute<Last['node'][0], Frame['module'], Frame['settings']>,
      Name,
      Frame['settings'],
      Left
    > extends infer Found
    ? Found extends Absent | Foreign
      ? FirstStarred<Earlier, Name, Frame, Left, Found extends Foreign ? Found : Fallback>
      : Found
    : never
  : Fallback

type Offered<Module extends string, Name extends string, Settings extends Fields, Left> =
  IsPublic<Name, Module, Settings> extends true ? Exported<Module, Name, Settings, Left> : Absent

type Exported<
  Module extends string,
  Name extends string,
  Settings extends Fields,
  Left = Hops,
  Path extends string = Module extends '' ? Name : `${Module}.${Name}`,
> = Module extends keyof Settings['modules']
  ? FrameOfModule<Module, Settings> extends infer Frame extends Fields
    ? Name extends KeysOf<Frame>
      ? Defined<Frame, Name>
      : // After `from .area import *`, the name `area` is the function of that module, if it has one.
        Starred<Frame, Name, Left> extends infer Found
        ? [Found, IsModule<Path, Settings>] extends [Absent | Foreign, true]
          ? KnownModule<Path>
          : OrDynamic<Found, Frame, Path>
        : never
    : never
  : IsModule<Path, Settings> extends true
    ? KnownModule<Path>
    : Module extends TypingModule
      ? Name extends BuiltinsOf<Settings['rules']>
        ? BuiltIn<CanonicalName<Module, Name>>
        : Name extends keyof Settings['scope']
          ? Supplied<Name>
          : Absent
      : Module extends VisibleModules<Settings>
        ? StubOrigin<Module, Name, Settings>
        : Foreign<Path>

/** A module with a `__getattr__` has every name. */
type OrDynamic<Found, Module extends AnyFrame, Path> = [Found, '__getattr__'] extends [Absent, KeysOf<Module>]
  ? Foreign<Path>
  : Found

// Modules may import a name from each other for ever, so the hops are counted.
type Hops = '........'

type Followed<Origin, Left> =
  Origin extends Local<'import' | 'import-from'>
    ? Left extends `.${infer Fewer}`
      ? Followed<Imported<Origin['definitions'][0]['node'], Origin['frame']>, Fewer>
      : Foreign<Origin['name']>
    : Origin

// A name that its module lacks is reported at the import, and is unknown from there on.
type Imported<What, Frame extends AnyFrame> = What extends [infer Path, infer Name extends string]
  ? Absolute<Path, Frame['module'], Frame['settings']> extends infer Module extends string
    ? // A package that imports from itself means the module within it.
      Module extends Frame['module'] & `${any}${string}`
      ? Imported<`${Module}.${Name}`, Frame>
      : Exported<Module, Name, Frame['settings']> extends infer Found
        ? Found extends Absent
          ? Foreign<Name>
          : Found
        : never
    : never
  : IsModule<What, Frame['settings']> extends true
    ? KnownModule<What>
    : Foreign<What>
