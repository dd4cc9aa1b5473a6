// The syntax tree of a module: blocks and statements.
//
// A block is a linked list, because a tuple of a thousand statements costs quadratic time to build and to walk.
// The line is in the link and not in the statement, so that equal statements are one type.

import type { Eager } from '../../support/eager.js'

interface ModuleFields<Body, Ignored> {
  kind: 'module'
  body: Body
  ignored: Ignored
}
/** `Ignored` is the union of the lines with `# type: ignore`, and `number` if one heads the whole source. */
export type ModuleNode<Body = any, Ignored = any> = Eager<ModuleFields<Body, Ignored>>

/**
 * Before it compares two types, the compiler walks all their type arguments, to any depth and with no cache.
 * It stops at an intersection, so with this a comparison costs one statement and not the rest of the source.
 */
interface Sealed {
  kind: 'block'
}

interface BlockFields<Line, Statement, Rest> {
  kind: 'block'
  line: Line
  statement: Statement
  rest: Rest
}
/** A statement and those after it. `Rest` is a `Block` or `End`, as is every body. */
export type Block<Line = any, Statement = any, Rest = any> = Eager<BlockFields<Line, Statement, Rest> & Sealed>

/** The empty block. */
export interface End {
  kind: 'end'
}

interface InvalidFields<Code, Message, Name> {
  kind: 'invalid'
  code: Code
  message: Message
  name: Name
}
/**
 * Stands for a statement that could not be read. `Code` is `'syntax'` or `'limit'`.
 * `Name` is the name that it seems to declare, or `''`.
 */
export type InvalidNode<Code = any, Message = any, Name = any> = Eager<InvalidFields<Code, Message, Name>>

interface ExpressionStatementFields<Value> {
  kind: 'expression'
  value: Value
}
export type ExpressionStatementNode<Value = any> = Eager<ExpressionStatementFields<Value>>

interface AssignFields<Targets, Value> {
  kind: 'assign'
  targets: Targets
  value: Value
}
/** `a = b = Value`. A target is a name, a chain, or a tuple or list of targets, of which one may be starred. */
export type AssignNode<Targets = any, Value = any> = Eager<AssignFields<Targets, Value>>

interface AnnotatedAssignFields<Target, Annotation, Value> {
  kind: 'annotated-assign'
  target: Target
  annotation: Annotation
  value: Value
}
export type AnnotatedAssignNode<Target = any, Annotation = any, Value = any> = Eager<
  AnnotatedAssignFields<Target, Annotation, Value>
>

interface AugmentedAssignFields<Target, Operator, Value> {
  kind: 'augmented-assign'
  target: Target
  operator: Operator
  value: Value
}
/** `Operator` is `'+'` for `+=`. */
export type AugmentedAssignNode<Target = any, Operator = any, Value = any> = Eager<
  AugmentedAssignFields<Target, Operator, Value>
>

interface TypeAliasFields<Name, TypeParameters, Value> {
  kind: 'type-alias'
  name: Name
  typeParameters: TypeParameters
  value: Value
}
export type TypeAliasNode<Name = any, TypeParameters = any, Value = any> = Eager<
  TypeAliasFields<Name, TypeParameters, Value>
>

interface ReturnFields<Value> {
  kind: 'return'
  value: Value
}
export type ReturnNode<Value = any> = Eager<ReturnFields<Value>>

interface RaiseFields<Value, Cause> {
  kind: 'raise'
  value: Value
  cause: Cause
}
export type RaiseNode<Value = any, Cause = any> = Eager<RaiseFields<Value, Cause>>

interface AssertFields<Test, Message> {
  kind: 'assert'
  test: Test
  message: Message
}
export type AssertNode<Test = any, Message = any> = Eager<AssertFields<Test, Message>>

interface DeleteFields<Targets> {
  kind: 'delete'
  targets: Targets
}
export type DeleteNode<Targets = any> = Eager<DeleteFields<Targets>>

interface JumpFields<Kind> {
  kind: Kind
}
/** `Kind` is `'pass'`, `'break'` or `'continue'`. */
export type JumpNode<Kind = any> = Eager<JumpFields<Kind>>

interface ScopeFields<Kind, Names> {
  kind: Kind
  names: Names
}
/** `Kind` is `'global'` or `'nonlocal'`. `Names` lists strings. */
export type ScopeNode<Kind = any, Names = any> = Eager<ScopeFields<Kind, Names>>

interface ImportFields<Names> {
  kind: 'import'
  names: Names
}
export type ImportNode<Names = any> = Eager<ImportFields<Names>>

interface ImportFromFields<Module, Names> {
  kind: 'import-from'
  module: Module
  names: Names
}
/** `Module` is text such as `'a.b'` or `'..a'`. `import *` has the one name `'*'`. */
export type ImportFromNode<Module = any, Names = any> = Eager<ImportFromFields<Module, Names>>

interface ImportedFields<Name, Alias, Line> {
  kind: 'imported'
  name: Name
  alias: Alias
  line: Line
}
/** `Name` may be dotted. `Alias` is `''` without `as`. `Line` is `Absent` on the statement's first line. */
export type ImportedNode<Name = any, Alias = any, Line = any> = Eager<ImportedFields<Name, Alias, Line>>

interface FunctionFields<Signature, Decorators, Body, IsAsync> {
  kind: 'function'
  signature: Signature
  decorators: Decorators
  body: Body
  isAsync: IsAsync
}
/** Its block has the line of the `def`. Each decorator is an `AtNode` with its own line. */
export type FunctionNode<Signature = any, Decorators = any, Body = any, IsAsync = any> = Eager<
  FunctionFields<Signature, Decorators, Body, IsAsync>
>

interface ClassFields<Name, TypeParameters, Arguments, Decorators, Body> {
  kind: 'class'
  name: Name
  typeParameters: TypeParameters
  arguments: Arguments
  decorators: Decorators
  body: Body
}
/** `Arguments` holds the bases and keywords, as a call's does. */
export type ClassNode<Name = any, TypeParameters = any, Arguments = any, Decorators = any, Body = any> = Eager<
  ClassFields<Name, TypeParameters, Arguments, Decorators, Body>
>

interface IfFields<Branches, Otherwise> {
  kind: 'if'
  branches: Branches
  otherwise: Otherwise
}
/** One branch for the `if` and one for each `elif`. */
export type IfNode<Branches = any, Otherwise = any> = Eager<IfFields<Branches, Otherwise>>

interface BranchFields<Line, Test, Body> {
  kind: 'branch'
  line: Line
  test: Test
  body: Body
}
export type BranchNode<Line = any, Test = any, Body = any> = Eager<BranchFields<Line, Test, Body>>

interface WhileFields<Test, Body, Otherwise> {
  kind: 'while'
  test: Test
  body: Body
  otherwise: Otherwise
}
export type WhileNode<Test = any, Body = any, Otherwise = any> = Eager<WhileFields<Test, Body, Otherwise>>

interface ForFields<Target, Iterable, Body, Otherwise, IsAsync> {
  kind: 'for'
  target: Target
  iterable: Iterable
  body: Body
  otherwise: Otherwise
  isAsync: IsAsync
}
export type ForNode<Target = any, Iterable = any, Body = any, Otherwise = any, IsAsync = any> = Eager<
  ForFields<Target, Iterable, Body, Otherwise, IsAsync>
>

interface WithFields<Items, Body, IsAsync> {
  kind: 'with'
  items: Items
  body: Body
  isAsync: IsAsync
}
/** Each item is an expression or an `AsNode`. */
export type WithNode<Items = any, Body = any, IsAsync = any> = Eager<WithFields<Items, Body, IsAsync>>

interface TryFields<Body, Handlers, Otherwise, Finally> {
  kind: 'try'
  body: Body
  handlers: Handlers
  otherwise: Otherwise
  finally: Finally
}
export type TryNode<Body = any, Handlers = any, Otherwise = any, Finally = any> = Eager<
  TryFields<Body, Handlers, Otherwise, Finally>
>

interface HandlerFields<Line, Type, Name, Body, IsGroup> {
  kind: 'handler'
  line: Line
  type: Type
  name: Name
  body: Body
  isGroup: IsGroup
}
/** `except Type as Name`. `Name` is `''` without `as`. `IsGroup` for `except*`. */
export type HandlerNode<Line = any, Type = any, Name = any, Body = any, IsGroup = any> = Eager<
  HandlerFields<Line, Type, Name, Body, IsGroup>
>

interface MatchFields<Subject, Cases> {
  kind: 'match'
  subject: Subject
  cases: Cases
}
export type MatchNode<Subject = any, Cases = any> = Eager<MatchFields<Subject, Cases>>

interface CaseFields<Line, Pattern, Guard, Body> {
  kind: 'case'
  line: Line
  pattern: Pattern
  guard: Guard
  body: Body
}
/** `Pattern` is the expression that it looks like: a name captures, a call is a class pattern, `|` is a choice. */
export type CaseNode<Line = any, Pattern = any, Guard = any, Body = any> = Eager<CaseFields<Line, Pattern, Guard, Body>>
