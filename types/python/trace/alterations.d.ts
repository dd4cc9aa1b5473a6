// What a module may change behind the back of a trace, found by one pass over its statements.
//
// A trace does not know which object another function gets, so it goes by names: after `model.head = …` anywhere, the
// `head` of every object is unknown.

import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type {
  AttributeNode,
  BinaryNode,
  CallNode,
  ChainNode,
  IndexNode,
  KeywordNode,
  NameNode,
  StringNode,
} from '../../syntax/tree/expression.js'
import type { LastOf } from '../expressions/narrowing/references.js'
import type { LayerModule } from '../modules/torch/layers.js'
import type { AnyFrame, Fields, Sealed } from '../scopes/fields.js'
import type { Nearest } from '../scopes/frame.js'
import type { Bare } from '../scopes/syntax.js'
import type { ArrayTerm } from './values.js'

/**
 * A union of texts:
 * - `set x`: `owner.x = …`, where the owner is not `self`.
 * - `edit x`: what `owner.x` holds is changed, as by `append` or `+=`. That leaves the shape of an array.
 * - `reweigh x`: `owner.x.weight = …`.
 * - `m: set x` and `m: edit x`: the same on `self`, in the method `m`.
 * - `set variable x` and `edit variable x`: the same for a plain name. Only `global` and `nonlocal` set one.
 * - `builder m`: a constructor calls `self.m(…)`.
 * - `calls m`: another statement calls a method `m`.
 * - `base C`: a class derives from `C`.
 */
export type Alterations<Body> = Scan<Stretch<One<Two<Body, ''>>, never, ''>>

export type AlterationsOf<Frame extends AnyFrame> = Frame['module'] extends LayerModule
  ? never
  : Alterations<Sealed<Nearest<Frame, 'module'>>['node']>

/** Whether a value that was found under a name may since have changed. */
export type IsAltered<
  Value,
  Name extends string,
  Altered,
  Method extends string = '',
> = `${Method}set ${Name}` extends Altered
  ? true
  : `${Method}reweigh ${Name}` extends Altered
    ? true
    : `${Method}edit ${Name}` extends Altered
      ? Value extends ArrayTerm
        ? false
        : true
      : false

export type IsBuilder<Method extends string, Altered> = Method extends Constructors
  ? true
  : `builder ${Method}` extends Altered
    ? true
    : false

type Constructors = '__init__' | '__post_init__'

/** The alterations of methods that run after an object is built, with `'later: '` in place of each method. */
export type LaterAlterations<Altered, Each = Altered> = Each extends `${infer Method}: ${infer Change}`
  ? IsBuilder<Method, `calls ${Method}` extends Altered ? never : Altered> extends true
    ? never
    : `later: ${Change}`
  : never

// A loop may take 1,000 turns, so one runs within another.
type Scan<Progress> = Progress extends [infer Pending, infer Found]
  ? Pending extends []
    ? Found
    : Scan<Stretch<Pending, Found, ''>>
  : never

/** `Pending` lists blocks, each with the name of the function that it is in. */
type Stretch<Pending, Found, Turns extends string> = Turns extends FullStretch
  ? [Pending, Found]
  : Pending extends [[infer Current extends Fields, infer Method extends string], ...infer Later]
    ? Current['kind'] extends 'end'
      ? Stretch<Later, Found, `${Turns}.`>
      : Stretch<
          [...Nested<Current['statement'], Method>, Two<Current['rest'], Method>, ...Later],
          Found | ChangesIn<Current['statement'], Method>,
          `${Turns}.`
        >
    : [[], Found]

type FullStretch = '................................................................'

type Nested<Statement extends Fields, Method> = Statement['kind'] extends keyof Blocks<Statement>
  ? Tagged<
      Blocks<Statement>[Statement['kind']],
      Statement['kind'] extends 'function' ? Statement['signature']['name'] : Method
    >
  : []

type Tagged<List, Method, Done extends unknown[] = []> = List extends [infer First extends Fields, ...infer Rest]
  ? Tagged<Rest, Method, [...Done, Two<First['kind'] extends 'block' | 'end' ? First : First['body'], Method>]>
  : Done

/** Blocks, or clauses that have one. */
interface Blocks<Statement extends Fields> {
  function: [Statement]
  class: [Statement]
  with: [Statement]
  while: [Statement, Statement['otherwise']]
  for: [Statement, Statement['otherwise']]
  if: [...Statement['branches'], Statement['otherwise']]
  try: [Statement, ...Statement['handlers'], Statement['otherwise'], Statement['finally']]
  match: Statement['cases']
}

type ChangesIn<Statement extends Fields, Method extends string> = Statement['kind'] extends keyof Changes<Fields, ''>
  ? Changes<Statement, Method>[Statement['kind']]
  : never

interface Changes<Statement extends Fields, Method extends string> {
  assign: Stored<Statement['targets'][number], Statement['value'], Method> | Called<Statement['value'], Method>
  'annotated-assign': Stored<Statement['target'], Statement['value'], Method> | Called<Statement['value'], Method>
  'augmented-assign': Change<'edit', Statement['target'], Method>
  delete: Stored<Statement['targets'][number], Absent, Method>
  expression: Called<Statement['value'], Method>
  global: `set variable ${Statement['names'][number]}`
  nonlocal: `set variable ${Statement['names'][number]}`
  class: BaseName<Bare<Statement['arguments'][number]>>
}

type BaseName<Base> = Base extends NameNode | ChainNode<NameNode, [IndexNode]>
  ? `base ${Base extends ChainNode ? Base['head']['name'] : Sealed<Base>['name']}`
  : never

type Stored<Target, Value, Method extends string> = Target extends ChainNode
  ? [Target['trailers'], Value] extends [[...unknown[], WeightNode], ChainNode<any, [...unknown[], WeightNode]>]
    ? never // Weights that are tied have one shape.
    : // Every layer has a weight, so a new one counts against the layer that gets it.
      Target['trailers'] extends [...unknown[], AttributeNode<infer Layer extends string>, WeightNode]
      ? `reweigh ${Layer}`
      : Change<Value extends BinaryNode<Target> ? 'edit' : 'set', Target, Method>
  : Target extends { kind: 'tuple' | 'list'; items: (infer Item)[] }
    ? Stored<Bare<Item>, Absent, Method>
    : never

type WeightNode = AttributeNode<'weight'>

type Called<Value, Method extends string> =
  Value extends ChainNode<infer Head, [...infer Path, AttributeNode<infer Name extends string>, CallNode]>
    ? [Name, LastOf<Value>] extends [Registers, CallNode<[StringNode<infer Attribute>, ...unknown[]]>]
      ?
          | Change<'set', ChainNode<Head, [...Path, AttributeNode<Attribute>]>, Method>
          | Change<'edit', ChainNode<Head, Path>, Method>
      : [Name, Extract<Bare<LastOf<Value>['arguments'][number]>, Conversion>] extends ['to', infer Found]
        ? [Found] extends [never]
          ? never
          : Change<'edit', ChainNode<Head, Path>, Method>
        : Name extends Editors | Reshapers
          ? Change<Name extends Editors ? 'edit' : 'set', ChainNode<Head, Path>, Method>
          : [Head, Path, Method] extends [NameNode<'self'>, [], Constructors]
            ? `builder ${Name}`
            : `calls ${Name}`
    : Value extends ChainNode<NameNode<'setattr'>, [CallNode<[infer Owner, infer Name, unknown]>]>
      ? Change<'set', ChainNode<Owner, [AttributeNode<Name extends StringNode ? Name['value'] : string>]>, Method>
      : never

type Editors =
  | ('append' | 'extend' | 'insert' | 'pop' | 'remove' | 'clear' | 'reverse' | 'sort' | 'update' | 'setdefault')
  | ('double' | 'half' | 'bfloat16')
  | Registers

type Registers = 'add_module' | `register_${'module' | 'buffer' | 'parameter'}`

/** An argument with which `model.to(…)` converts the parameters. */
type Conversion = KeywordNode<'dtype'> | NameNode<'dtype'> | ChainNode<NameNode<'torch'>, [AttributeNode]>

/** The methods that change the shape of an array in place. */
export type Reshapers =
  | 'resize'
  | `${'resize' | 'resize_as' | 'squeeze' | 'unsqueeze' | 't' | 'transpose' | 'swapaxes' | 'swapdims' | 'set'}_`

/** A change to an item is an edit of what holds it. */
type Change<How extends string, Target, Method extends string> = Target extends
  | NameNode<infer Name extends string>
  | ChainNode<NameNode<infer Name extends string>, []>
  ? `${How} variable ${Name}`
  : Target extends ChainNode<infer Head, [...infer Path, infer Last extends Fields]>
    ? Last extends AttributeNode<infer Name extends string>
      ? Name extends '__dict__'
        ? Change<'set', ChainNode<Head, [...Path, AttributeNode<string>]>, Method>
        : [Head, Path] extends [NameNode<'self'>, []]
          ? `${Method}: ${How} ${Name}`
          : `${How} ${Name}`
      : Last['kind'] extends 'call'
        ? never
        : Change<'edit', ChainNode<Head, Path>, Method>
    : never
