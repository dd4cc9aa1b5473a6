// One pass over a frame's statements, which notes every place that binds a name.

import type { Absent } from '../../support/absent.js'
import type { Eager, Two } from '../../support/eager.js'
import type { Limits } from '../../support/limits.js'
import type { TenTimes } from '../../support/text.js'
import type { AsNode, AttributeNode, ChainNode, NameNode, TupleNode } from '../../syntax/tree/expression.js'
import type { Block, End } from '../../syntax/tree/statement.js'
import type { TypingModule } from '../builtins/names.js'
import type { AnyFrame, Fields, SealedList } from './fields.js'
import type { StaticTruth } from './static.js'
import type { Bare } from './syntax.js'

interface DefinitionFields<Kind, Line, Node> {
  kind: Kind
  line: Line
  node: Node
}
/**
 * | kind | node |
 * | --- | --- |
 * | `function`, `class`, `type-alias`, `annotated-assign` | the statement |
 * | `assign` | the value |
 * | `import` | the module's name |
 * | `import-from` | the module's name and the imported name |
 * | `bound` (by a loop, a `with`, unpacking), `invalid`, `global`, `nonlocal` | `Absent` |
 */
export type Definition<Kind = any, Line = any, Node = any> = Eager<DefinitionFields<Kind, Line, Node>>

/**
 * Every name that a frame binds. Also `'self.x'` for an attribute, `'try.x'` for an import that has a fallback, `'*'`
 * for a star import, and `'yield'`.
 */
export type KeysOf<Frame extends AnyFrame> = TableOf<Frame>['keys']

/** The definitions under a key, in order. */
export type DefinitionsOf<Frame extends AnyFrame, Key extends string> = SealedList<Read<TableOf<Frame>, Key, []>>

/** Matches the definitions of a name that has more than the limit. Those after the first such are not kept. */
export type TooManyDefinitions = Record<`${Limits['definitions']}`, unknown>

/** The key that a frame has if that first one too many is on this line. */
export type ExcessKey<Line> = `.${Line & number}`

/** So many plain assignments to one name are kept. A list that long may therefore be incomplete. */
export type CrowdedDefinitions = [unknown, unknown, unknown, unknown, unknown, ...unknown[]]

/** The definitions of functions that stand directly in a frame, in order. */
export type FunctionsOf<Frame extends AnyFrame> = TableOf<Frame>['functions']

/** The names that a frame annotates, in order. */
export type AnnotatedNamesOf<Frame extends AnyFrame> = TableOf<Frame>['annotated']

/** The names that a frame binds, in order. Only a class keeps this list and the two above. */
export type NamesOf<Frame extends AnyFrame> = TableOf<Frame>['names']

// An intersection cannot replace an entry, so a name's later definitions go under `x'`, `x''` and so on.
interface TableFields<Keys, Slots, Names, Annotated, Functions> {
  keys: Keys
  slots: Slots
  names: Names
  annotated: Annotated
  functions: Functions
}
type Table<Keys, Slots, Names, Annotated, Functions> = Eager<TableFields<Keys, Slots, Names, Annotated, Functions>>

type Read<Table extends Fields, Key extends string, Found extends unknown[]> = Key extends Table['keys']
  ? Read<Table, `${Key}'`, [...Found, Table['slots'][Key]]>
  : Found

type TableOf<Frame extends AnyFrame> = Frame['kind'] extends 'module'
  ? Walk<Frame['node'], [], Table<never, unknown, Absent, Absent, Absent>>
  : Frame['kind'] extends 'class'
    ? Walk<Frame['node']['body'], [], Table<never, unknown, [], [], []>>
    : Walk<Frame['node']['body'], [], Table<never, unknown, Absent, Absent, Absent>>

// Nested blocks wait in `Later`, so that they cost no depth. A loop may take 1,000 steps, so one runs within another.
type Walk<Current, Later extends unknown[], Found extends Fields> =
  Stretch<Current, Later, Found, ''> extends infer Next extends Fields
    ? Next extends Paused
      ? Walk<Next['current'], Next['later'], Next['found']>
      : Next
    : never

interface PausedFields<Current, Later, Found> {
  kind: 'paused'
  current: Current
  later: Later
  found: Found
}
type Paused<Current = any, Later = any, Found = any> = Eager<PausedFields<Current, Later, Found>>

type Stretch<Current, Later extends unknown[], Found extends Fields, Steps extends string> = Steps extends FullStretch
  ? Paused<Current, Later, Found>
  : Current extends Block
    ? Current['statement']['kind'] extends Compound
      ? Stretch<
          End,
          [...Blocks<Current['statement']>[Current['statement']['kind'] & Compound], Current['rest'], ...Later],
          Noted<Current, Found>,
          `${Steps}.`
        >
      : Stretch<Current['rest'], Later, Noted<Current, Found>, `${Steps}.`>
    : Later extends [infer Next, ...infer Rest]
      ? Stretch<Next, Rest, Found, `${Steps}.`>
      : Found

type FullStretch = '................................................................'

type Compound = keyof Blocks<Fields>

interface Blocks<Statement extends Fields> {
  if: SealedList<Taken<Statement['branches'], Statement['otherwise'], []>>
  while: Two<Statement['body'], Statement['otherwise']>
  for: Two<Statement['body'], Statement['otherwise']>
  with: [Statement['body']]
  try: [Statement['body'], ...Bodies<Statement['handlers']>, Statement['otherwise'], Statement['finally']]
  match: Bodies<Statement['cases']>
}

type Bodies<Clauses, Found extends unknown[] = []> = Clauses extends [infer First extends Fields, ...infer Rest]
  ? Bodies<Rest, [...Found, First['body']]>
  : Found

/** The branches that can be taken. */
type Taken<Branches, Otherwise, Found extends unknown[]> = Branches extends [infer First extends Fields, ...infer Rest]
  ? StaticTruth<First['test']> extends true
    ? [...Found, First['body']]
    : Taken<Rest, Otherwise, StaticTruth<First['test']> extends false ? Found : [...Found, First['body']]>
  : [...Found, Otherwise]

type Noted<Link extends Fields, Found extends Fields> = Link['statement']['kind'] extends Binding
  ? EnterAll<Entries<Link['statement']>[Link['statement']['kind'] & Binding], Link['line'], Found>
  : Found

type Binding = keyof Entries<Fields>

interface EntryFields<Key, Kind, Node> {
  key: Key
  kind: Kind
  node: Node
}
type Entry<Key, Kind, Node = Absent> = Eager<EntryFields<Key, Kind, Node>>

/** What each kind of statement binds. */
interface Entries<Statement extends Fields> {
  function: [Entry<Statement['signature']['name'], 'function', Statement>]
  class: [Entry<Statement['name'], 'class', Statement>]
  'type-alias': [Entry<Statement['name'], 'type-alias', Statement>]
  invalid: [Statement['code'], Statement['name']] extends ['limit', '']
    ? AnyNames
    : [Entry<Statement['name'], 'invalid'>]
  'annotated-assign': [Entry<KeyOf<Statement['target']>, 'annotated-assign', Statement>, ...Yields<Statement['value']>]
  assign: Assigned<Statement['targets'], Bare<Statement['value']>, Yields<Statement['value']>>
  'augmented-assign': [
    ...(Statement['target'] extends NameNode<infer Name> ? [Entry<Name, 'bound'>] : []),
    ...Yields<Statement['value']>,
  ]
  expression: Statement['value'] extends ChainNode<NameNode<'globals'>> ? AnyNames : Yields<Statement['value']>
  return: Yields<Statement['value']>
  for: Assigned<[Statement['target']], Absent, []>
  with: Assigned<Captures<Statement['items']>, Absent, []>
  try: Caught<Statement['handlers'], Tried<Statement['body'], []>>
  import: Imported<Statement['names'], Absent, []>
  'import-from': Imported<Statement['names'], Statement['module'], []>
  global: Declared<Statement['names'], 'global'>
  nonlocal: Declared<Statement['names'], 'nonlocal'>
}

/** A statement that is too large to read, or `globals().update(…)`, may bind any name, as an unknown star import may. */
type AnyNames = [Entry<'*', 'import-from', Two<'?', '*'>>]

/** A `yield` is found as a whole value, or as an argument of a call that is one. */
type Yields<Value extends Fields> = 'yield' extends
  | Value['kind']
  | (Value['kind'] extends 'chain' ? KindsOfArguments<Value['trailers'][number]> : never)
  ? [Entry<'yield', 'bound'>]
  : []

type KindsOfArguments<Trailer extends Fields> = Trailer extends { kind: 'call' }
  ? Trailer['arguments'][number]['kind']
  : never

type KeyOf<Target> = Target extends NameNode
  ? Target['name']
  : Target extends ChainNode<NameNode<infer Owner extends string>, [AttributeNode<infer Name extends string>]>
    ? `${Owner}.${Name}`
    : ''

/** `Value` is `Absent` where it has no expression of its own. */
type Assigned<Targets, Value, Found extends unknown[]> = Unnested<
  { [Place in keyof Targets]: Two<Targets[Place], Value> },
  Found
>

/** The items of a `with` are targets only after `as`. */
type Captures<Items> = {
  [Place in keyof Items]: Bare<Items[Place]> extends AsNode<any, infer Target> ? Target : Absent
}

/** `Pending` lists targets, each with its value. Nested ones join the list, so that they cost no depth. */
type Unnested<Pending, Found extends unknown[]> = Pending extends [[infer Node, infer Value], ...infer Rest]
  ? Bare<Node> extends infer Target extends Fields
    ? Target['kind'] extends 'tuple' | 'list'
      ? Unnested<[...SealedList<Paired<Target['items'], ValuesFor<Target, Value>>>, ...Rest], Found>
      : Target['kind'] extends 'starred'
        ? Unnested<[Two<Target['value'], Absent>, ...Rest], Found>
        : Unnested<Rest, [...Found, Entry<KeyOf<Target>, Value extends Absent ? 'bound' : 'assign', Value>]>
    : never
  : Found

type ValuesFor<Target extends Fields, Value> = Value extends TupleNode
  ? 'starred' extends Target['items'][number]['kind'] | Value['items'][number]['kind']
    ? []
    : Value['items']
  : []

type Paired<Targets, Values> = {
  [Place in keyof Targets]: Two<Targets[Place], Place extends keyof Values ? Bare<Values[Place]> : Absent>
}

/** The names that a `try` begins by importing from `typing`. Such an import succeeds, so its fallback does not count. */
type Tried<Body, Found extends unknown[]> = Body extends Block
  ? Body['statement'] extends { kind: 'import-from'; module: infer From extends TypingModule; names: infer Names }
    ? Tried<Body['rest'], [...Found, ...SealedList<AsTried<Imported<Names, From, []>>>]>
    : Found
  : Found

type AsTried<Entries> = {
  [Index in keyof Entries]: Entries[Index] extends Entry<infer Key extends string, infer Kind, infer Node>
    ? Entry<`try.${Key}`, Kind, Node>
    : never
}

type Caught<Handlers, Found extends unknown[]> = Handlers extends [infer First extends Fields, ...infer Rest]
  ? Caught<Rest, [...Found, Entry<First['name'], 'bound'>]>
  : Found

type Imported<Names, From, Found extends unknown[]> = Names extends [infer First extends Fields, ...infer Rest]
  ? Imported<Rest, From, [...Found, ImportEntry<First['name'], First['alias'], From>]>
  : Found

type ImportEntry<Name, Alias, From> = From extends string
  ? Entry<Alias extends '' ? Name : Alias, 'import-from', Two<From, Name>>
  : Alias extends ''
    ? Name extends `${infer Package}.${string}`
      ? Entry<Package, 'import', Package>
      : Entry<Name, 'import', Name>
    : Entry<Alias, 'import', Name>

type Declared<Names, Kind> = { [Index in keyof Names]: Entry<Names[Index], Kind> }

type EnterAll<Entries, Line, Found extends Fields> = Entries extends [infer First extends Fields, ...infer Rest]
  ? EnterAll<Rest, Line, Enter<First['key'], Definition<First['kind'], Line, First['node']>, Found>>
  : Found

type Enter<Key extends string, New extends Fields, Found extends Fields> = Key extends ''
  ? Found
  : Key extends Found['keys']
    ? [New['kind'], Key] extends ['assign' | 'bound', `${string}''''`]
      ? Found
      : `${Key}${LastPrimes}` extends Found['keys']
        ? Found
        : `${Key}'` extends infer Next extends string
          ? Enter<Next, New, Next extends `${string}${LastPrimes}` ? Enter<ExcessKey<New['line']>, New, Found> : Found>
          : never
    : Found['names'] extends Absent
      ? Table<Found['keys'] | Key, Found['slots'] & Record<Key, New>, Absent, Absent, Absent>
      : Table<
          Found['keys'] | Key,
          Found['slots'] & Record<Key, New>,
          Key extends `${string}${"'" | '.'}${string}` ? Found['names'] : [...Found['names'], Key],
          New['kind'] extends 'annotated-assign' ? Annotated<Key, Found['annotated']> : Found['annotated'],
          New['kind'] extends 'function' ? [...Found['functions'], New] : Found['functions']
        >

/** The suffix of the slot after the last that the limit allows. */
type LastPrimes = TenTimes<TenTimes<"''">>

type Annotated<Key, Names extends unknown[]> = Key extends `${string}${"'" | '.'}${string}` ? Names : [...Names, Key]
