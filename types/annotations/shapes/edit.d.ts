// Edits of a whole shape: `S.drop(D)`, `S.insert(D)`, `S.replace(D, N)`.

import type { One, Three } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AttributeNode, CallNode } from '../../syntax/tree/expression.js'
import type { Compute } from '../../terms/operators/compute.js'
import type { DropOperator, InsertOperator, ReplaceOperator } from '../../terms/operators/edits.js'
import type { ItemsOf } from '../../terms/substitute.js'
import type { Tuple } from '../../terms/term.js'
import type { WholeVariadic } from '../../terms/variable.js'
import type { Scoped, Unscoped } from '../names/variable.js'
import type { ReadList } from '../read.js'
import type { AllSized, Edited, Quote, Readings, Sized, WrongRun } from '../reading.js'
import type { Site } from '../site.js'
import type { Axes } from './shape.js'

interface Edits {
  drop: { operator: DropOperator; takes: [unknown] }
  insert: { operator: InsertOperator; takes: [unknown] }
  replace: { operator: ReplaceOperator; takes: [unknown, unknown] }
}

export type ReadEdits<
  Declared extends WholeVariadic,
  Trailers,
  Node,
  Here extends Site,
  Place,
> = Here['rules']['shapes'] extends true
  ? Scoped<Declared, Here> extends infer Run extends WholeVariadic
    ? Edit<Tuple<One<Run>>, Trailers, Three<Run, Sized<Run['id']>, Edited<Run['id']>>, Node, Here, Place>
    : Unscoped<Declared, Place>
  : WrongRun<'dialect', `${Quote<Node>} is not a type: the ${Here['rules']['name']} dialect has no shape edits`, Place>

type Edit<Shape, Trailers, Notes extends unknown[], Node, Here extends Site, Place> = Shape extends Fail
  ? Axes<Shape, Notes, Place>
  : Trailers extends []
    ? Axes<Shape, AllSized<Notes>, Place>
    : Trailers extends [AttributeNode<infer Name extends keyof Edits>, CallNode<infer Nodes>, ...infer Rest]
      ? Nodes extends Edits[Name]['takes']
        ? ReadList<Nodes, Here, 'size'> extends Readings<infer Args, infer More>
          ? Edit<
              Compute<Edits[Name]['operator'], [...One<Tuple<ItemsOf<Shape>>>, ...Args]>,
              Rest,
              [...Notes, ...More],
              Node,
              Here,
              Place
            >
          : never
        : NoEdit<Node, Place, Notes>
      : NoEdit<Node, Place, Notes>

type NoEdit<Node, Place, Notes extends unknown[]> = WrongRun<
  'shape',
  `${Quote<Node>} is not an edit of a shape: those are drop(axis), insert(axis) and replace(axis, size)`,
  Place,
  Notes
>
