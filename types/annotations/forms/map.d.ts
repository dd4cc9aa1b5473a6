// `Map[F, *Ts]`: a tuple with `F` around each type.
//
// `F` becomes a template: the type that it gives with a hole for its first argument.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { ParseExpression } from '../../syntax/parse-expression.js'
import type { ChainNode, NameNode, StringNode } from '../../syntax/tree/expression.js'
import type { Mentions } from '../../terms/mentions.js'
import type { Hole, Run, Spread } from '../../terms/runs/run.js'
import type { Fill, MapItems } from '../../terms/substitute.js'
import type { Computed, Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { WholeVariadic } from '../../terms/variable.js'
import type { Applied, AsApplied, ReadSubscript } from '../names/chain.js'
import type { NoTypeName } from '../names/name.js'
import type { Listing, ReadList } from '../read.js'
import type { BoundCheck, Plain, Quote, Reading, Readings, Wrong, WrongRun } from '../reading.js'
import type { Site } from '../site.js'
import type { ReadUnpacked } from './tuple.js'

/** Syntax for the hole, so that a template is read as any other subscript is. */
export interface HoleNode {
  kind: 'hole'
}

export type ReadMap<Nodes, Here extends Site, Place> = Nodes extends [infer Constructor, infer First, ...infer Rest]
  ? Here['rules']['mapOperands'] extends 'items'
    ? ApplyTemplate<ReadTemplate<Constructor, Here>, ReadList<Listing<[First, ...Rest]>, Here, 'item'>>
    : Rest extends []
      ? RequireStar<ApplyTemplate<ReadTemplate<Constructor, Here>, ReadOperand<First, Here>>, Place>
      : Wrong<'type-arguments', 'Map takes two arguments: a generic type, and a TypeTupleVar or a Tuple'>
  : Wrong<'type-arguments', 'Map needs a generic type, and then the types to put into it'>

/** The one operand of the 2020 draft, which is a tuple with or without a star. */
type ReadOperand<Node, Here extends Site> =
  ReadUnpacked<Node extends { kind: 'starred'; value: infer Value } ? Value : Node, Here, 'item'> extends Reading<
    { items: infer Items },
    infer Notes
  >
    ? Reading<Items, Notes>
    : never

/** There a Map goes wherever a TypeTupleVar goes, so on `*args` it needs a star. */
type RequireStar<Found, Place> = [Found, Place] extends [Reading<any, infer Notes>, 'args']
  ? WrongRun<'unpack', 'A Map on *args must be unpacked, as in *args: *Map[...]', Place, Notes>
  : Found

type ApplyTemplate<Constructor, Operands> = [Constructor, Operands] extends [
  Reading<infer Template, infer Notes>,
  Readings<infer Items, infer More>,
]
  ? Reading<
      Template extends UnknownTerm ? Template : Tuple<MapItems<ForShapes<Template, Items>, Items>>,
      [...FillChecks<Notes, Items>, ...More]
    >
  : never

/** A bound that the hole must fit holds for each type that fills it. */
type FillChecks<Notes, Items, Done extends unknown[] = []> = Notes extends [infer Note, ...infer Rest]
  ? FillChecks<Rest, Items, [...Done, ...(Note extends BoundCheck ? Checks<Note, Items> : One<Note>)]>
  : Done

type Checks<Check extends BoundCheck, Items, Done extends unknown[] = []> = Items extends [infer Item, ...infer Rest]
  ? Checks<
      Check,
      Rest,
      Item extends Run ? Done : [...Done, BoundCheck<Fill<Check['argument'], Item>, Check['parameter'], Check['line']>]
    >
  : Done

type ReadTemplate<Node, Here extends Site> = Node extends StringNode
  ? ParseExpression<Node['value']> extends infer Quoted extends NameNode | ChainNode
    ? ReadTemplate<Quoted, Here>
    : NotGeneric<Node>
  : AsApplied<Node, Here> extends Applied<infer Entity, infer Nodes>
    ? [Entity, Nodes] extends [{ kind: 'form'; name: 'Map' }, [infer Outer, infer Inner]]
      ? ComposeTemplates<ReadTemplate<Outer, Here['inner']>, ReadInner<Inner, Here['inner']>>
      : Entity extends { kind: 'undefined' | 'unknown' | 'value' | 'module' }
        ? NoTypeName<Entity, Node>
        : Entity extends Absent | { kind: 'term' | 'variable' }
          ? NotGeneric<Node>
          : RequireHole<ReadSubscript<Entity, WithHole<Nodes>, Node, Here, 'type'>, Node, Nodes>
    : never

/** A constructor without brackets gets the hole alone, and takes defaults for its other parameters. */
type WithHole<Nodes> = Nodes extends [unknown, ...infer Rest] ? [HoleNode, ...Rest] : One<HoleNode>

type RequireHole<Found, Node, Nodes> =
  Found extends Reading<infer Template, any>
    ? Mentions<Template, Hole['id']> extends true
      ? Found
      : Nodes extends Absent
        ? NotGeneric<Node>
        : Found
    : never

type NotGeneric<Node> = Wrong<'type-arguments', `The first argument of Map must be generic, and ${Quote<Node>} is not`>

/** In `Map[Outer, Map[Inner, Any]]` as a constructor, `Any` marks the hole. */
type ReadInner<Node, Here extends Site> =
  AsApplied<Node, Here> extends Applied<{ kind: 'form'; name: 'Any' }> ? Plain<Hole> : ReadTemplate<Node, Here>

type ComposeTemplates<Outer, Inner> = [Outer, Inner] extends [
  Reading<infer Around, infer Notes>,
  Reading<infer Within, infer More>,
]
  ? Reading<Fill<Around, Within>, [...FillChecks<Notes, One<Within>>, ...More]>
  : never

/** The items that `Split` gives are whole shapes, so there the hole is all the axes of a tensor. */
type ForShapes<Template, Items> = [Template, Items] extends [
  Instance<infer Class, [...infer Front, Tuple<[Hole, ...unknown[]]>]>,
  [Spread<Computed<{ wanted: 'shapes' }>>] | [Tuple<number[]>, ...Tuple<number[]>[]],
]
  ? Instance<Class, [...Front, Tuple<One<WholeVariadic<Hole['id']>>>]>
  : Template
