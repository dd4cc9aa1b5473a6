// Tuples, and unpacking with a star, `Unpack` or `Expand`.

import type { AtNode, EllipsisNode } from '../../syntax/tree/expression.js'
import type { NativeItems } from '../../terms/native/from.js'
import type { Spread, Unbounded } from '../../terms/runs/run.js'
import type { ItemsOfShape } from '../../terms/sizes.js'
import type { ItemsOf } from '../../terms/substitute.js'
import type { Computed, Instance, Native, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Listing, Read, ReadList } from '../read.js'
import type { Quote, Reading, Splice, Wrong, WrongRun } from '../reading.js'
import type { RunPlace, Site } from '../site.js'

export type Dots = EllipsisNode | AtNode<any, EllipsisNode>

export type ReadTuple<Nodes, Here extends Site> = ReadItems<Listing<Nodes>, Here>

type ReadItems<Nodes, Here extends Site> = Nodes extends [infer Node, Dots]
  ? AsUnbounded<Read<Node, Here, 'type'>>
  : Nodes extends unknown[]
    ? [Extract<Nodes[number], Dots>] extends [never]
      ? AsTuple<ReadList<Nodes, Here, 'item'>>
      : Wrong<'invalid-annotation', 'In a tuple, "..." may only follow a single type, as in tuple[int, ...]'>
    : never

type AsUnbounded<Item> = Item extends Reading<infer Term, infer Notes> ? Reading<Unbounded<Term>, Notes> : never

export type AsTuple<List> = List extends Reading<infer Items, infer Notes> ? Reading<Tuple<Items>, Notes> : never

export type ReadUnpacked<Node, Here extends Site, Place> = Place extends 'unpacked'
  ? Twice<Read<Node, Here, 'unpacked'>, Node>
  : Place extends RunPlace
    ? AsSplice<Read<Node, Here, 'unpacked'>, Node>
    : Place extends 'kwargs'
      ? UnpackedKeywords<Read<Node, Here, 'unpacked'>, Node>
      : RefuseStar<Read<Node, Here, 'unpacked'>, Node>

type AsSplice<Operand, Node> =
  Operand extends Reading<infer Term, infer Notes>
    ? Term extends Splice
      ? Operand
      : Term extends Tuple | Computed | UnknownTerm
        ? Reading<Splice<ItemsOf<Term>>, Notes>
        : Term extends Native<infer List extends readonly unknown[]>
          ? Reading<Splice<List extends readonly number[] ? ItemsOfShape<List> : NativeItems<List>>, Notes>
          : WrongRun<
              'unpack',
              `${Quote<Node>} cannot be unpacked: it is neither a TypeVarTuple nor a tuple`,
              'item',
              Notes
            >
    : never

type Twice<Operand, Node> =
  Operand extends Reading<any, infer Notes>
    ? WrongRun<'unpack', `${Quote<Node>} is unpacked twice`, 'item', Notes>
    : never

type RefuseStar<Operand, Node> =
  Operand extends Reading<any, infer Notes>
    ? Wrong<'unpack', `${Quote<Node>} cannot be unpacked here, where there must be exactly one type`, Notes>
    : never

/** The face makes the keys of a typed dictionary into parameters. */
type UnpackedKeywords<Operand, Node> =
  Operand extends Reading<infer Term extends Instance<{ origin: 'source' }> | UnknownTerm, infer Notes>
    ? Reading<Term extends Instance ? Spread<Term> : Term, Notes>
    : RefuseStar<Operand, Node>
