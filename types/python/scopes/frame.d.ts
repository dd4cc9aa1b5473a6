// Frames: the places where names are bound. A frame is plain data; all that follows from it is computed on demand.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { AnyFrame, Fields, Sealed } from './fields.js'

type Frame<Kind, Id, Node, Line, Parent, Module, Settings> = Eager<{
  kind: Kind
  id: Id
  node: Node
  line: Line
  parent: Parent
  module: Module
  settings: Settings
}>

/** The source that is being checked has the name `''`, unless the `file` option gives it one. */
export type ModuleFrame<Name, Body, Settings, Id = Name> = Frame<'module', Id, Body, 0, Absent, Name, Settings>

/** The id of the source's frame if it is a `.pyi` file. */
export type StubFileId = '.pyi'

export type IsInStubFile<Frame extends AnyFrame> = Sealed<Nearest<Frame, 'module'>>['id'] extends StubFileId
  ? true
  : false

export type FunctionFrame<Node extends Fields, Line, Parent extends AnyFrame> = Inner<
  'function',
  IdAt<Node['signature']['name'], Line, Parent>,
  Node,
  Line,
  Parent
>

/** What the bases of a class see: its type parameters, but not its body. */
export type HeaderFrame<Node extends Fields, Line, Parent extends AnyFrame> = Inner<
  'header',
  IdAt<Node['name'], Line, Parent>,
  Node,
  Line,
  Parent
>

/** The same for a class that a type map defined. `Use` is the text of the map and its arguments. */
export type MadeFrame<Node extends Fields, Use, Parent extends AnyFrame> = Inner<
  'header',
  `${Use & string}_${Parent['module']}`,
  Node,
  0,
  Parent
>

/** The body of the class with this header. */
export type ClassFrame<Header extends AnyFrame> = Inner<'class', Header['id'], Header['node'], Header['line'], Header>

type Inner<Kind, Id, Node, Line, Parent extends AnyFrame> = Frame<
  Kind,
  Id,
  Node,
  Line,
  Parent,
  Parent['module'],
  Parent['settings']
>

/** The id of a class, function or alias. It is also the tag of its type variables. */
export type IdAt<Name extends string, Line, Parent extends AnyFrame> = `${Name}_${Line & number}_${Parent['module']}`

export type RulesOf<Frame extends AnyFrame> = Frame['settings']['rules']

/** The nearest frame of a kind, from this one outwards, or `Absent`. */
export type Nearest<Frame extends AnyFrame, Kind> = Frame['kind'] extends Kind | 'absent'
  ? Frame
  : Nearest<Frame['parent'], Kind>
