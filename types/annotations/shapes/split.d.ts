// Pieces of a variadic, written as the checker prints them: `Ds[0]`, `*Ds[1:]`, `Ps[i0]`.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { BinaryNode, IntNode, LinkNode, NameNode, SliceNode, UnaryNode } from '../../syntax/tree/expression.js'
import type { Shift } from '../../terms/runs/pieces.js'
import type { Tuple } from '../../terms/term.js'
import type { Element, NameOf, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { NoTypeName, Undefined } from '../names/name.js'
import type { Scoped, Unscoped } from '../names/variable.js'
import type { Quote, Reading, Splice, Wrong, WrongRun } from '../reading.js'
import type { Site } from '../site.js'

/** A free name is a variadic only if a position follows it: `Lisst[int]` is a name that is not defined. */
export type ReadSplit<Declared extends WholeVariadic, Nodes, Node, Here extends Site, Place, Entity> = [
  Entity,
  PieceOf<Nodes, ''>,
] extends [Undefined, Absent]
  ? NoTypeName<Entity, Node>
  : Here['rules']['splitsVariadics'] extends true
    ? Scoped<Declared, Here> extends infer Run extends WholeVariadic
      ? PlacePiece<PieceOf<Nodes, Run['id']>, Run, Node, Place>
      : Unscoped<Declared, Place>
    : Wrong<
        'dialect',
        `${Quote<Node>} is not a type: a TypeVarTuple cannot be indexed in the ${Here['rules']['name']} dialect`
      >

type PlacePiece<Piece, Run extends WholeVariadic, Node, Place> = Piece extends Element
  ? Reading<Piece, One<Run>>
  : Piece extends Variadic
    ? Place extends 'unpacked'
      ? Reading<Splice<One<Piece>>, One<Run>>
      : Place extends 'operand'
        ? Reading<Tuple<One<Piece>>, One<Run>>
        : WrongRun<'unpack', `${Quote<Node>} is a run of types, and must be unpacked with a star`, Place, One<Run>>
    : Wrong<'unpack', NoPiece<Quote<Node>, NameOf<Run['id']>>, One<Run>>

type NoPiece<
  Text extends string,
  Name extends string,
> = `${Text} is not a piece of "${Name}": write a position, as in ${Name}[0], or a slice without a step, as in *${Name}[1:]`

export type PieceOf<Nodes, Id> = Nodes extends [SliceNode<infer Lower, infer Upper, Absent>]
  ? [Position<Lower, '0'>, Position<Upper, ''>] extends [infer From extends string, infer To extends string]
    ? Variadic<Id, From, To>
    : Absent
  : Nodes extends [infer Index]
    ? Position<Index, Absent> extends infer From extends string
      ? Element<Id, From, Shift<From, 1>>
      : Absent
    : Absent

type IndexName = `i${bigint}`

type Position<Node, Otherwise> = Node extends Absent
  ? Otherwise
  : Node extends IntNode<infer Value extends number>
    ? `${Value}`
    : Node extends UnaryNode<'-', IntNode<infer Value extends number>>
      ? Value extends 0
        ? '0'
        : `-${Value}`
      : Node extends NameNode<infer Name extends IndexName>
        ? Name
        : Node extends BinaryNode<
              NameNode<infer Name extends IndexName>,
              [LinkNode<infer Sign extends '+' | '-', IntNode<infer By extends number>>]
            >
          ? `${Name} ${Sign} ${By}`
          : Absent
