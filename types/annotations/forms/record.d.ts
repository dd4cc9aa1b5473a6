// Records: `{w: Tensor[I, O], "a.b": NotRequired[int]}`, with or without `TypedDict[...]` around them.

import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { AtNode, DictNode, EntryNode, NameNode, StringNode } from '../../syntax/tree/expression.js'
import type { RecordBase, RecordClass, RecordKey } from '../../terms/record.js'
import type { Instance } from '../../terms/term.js'
import type { Applied, AsApplied } from '../names/chain.js'
import type { Read } from '../read.js'
import type { Quote, Reading, Wrong } from '../reading.js'
import type { Site } from '../site.js'

/** `Place` is that of the values. */
export type ReadRecord<Nodes, Here extends Site, Place> = Here['rules']['records'] extends true
  ? ReadEntries<Nodes, Here, Place, [], [], []>
  : Wrong<'invalid-annotation', `${Quote<DictNode<Nodes>>} is not a type`>

export type ReadTypedDict<Node, Here extends Site> = Node extends AtNode
  ? ReadTypedDict<Node['value'], Here>
  : Node extends DictNode
    ? ReadRecord<Node['items'], Here, 'type'>
    : Wrong<'type-arguments', 'TypedDict takes its keys and their types in braces, as in TypedDict[{"size": int}]'>

type ReadEntries<
  Nodes,
  Here extends Site,
  Place,
  Keys extends RecordKey[],
  Values extends unknown[],
  Notes extends unknown[],
> = Nodes extends [infer Node, ...infer Rest]
  ? Node extends EntryNode
    ? NameIn<Node['key']> extends infer Name extends string
      ? Name extends Keys[number]['name']
        ? Wrong<'invalid-annotation', `The key "${Name}" stands twice in one record`, Notes>
        : StripQualifiers<Node['value'], Here, true> extends [infer Inner, infer IsRequired]
          ? Read<Inner, Here, Place> extends Reading<infer Term, infer More>
            ? ReadEntries<
                Rest,
                Here,
                Place,
                [...Keys, RecordKey<Name, IsRequired>],
                [...Values, Term],
                [...Notes, ...More]
              >
            : never
          : never
      : Wrong<'invalid-annotation', `The key of a record is a name or a string, not ${Quote<Node['key']>}`, Notes>
    : Wrong<'invalid-annotation', `A record lists its keys one by one, and cannot hold ${Quote<Node>}`, Notes>
  : Reading<Instance<RecordClass<Keys, RecordBase<Here['context']>>, Values>, Notes>

type NameIn<Key> = Key extends NameNode
  ? Key['name']
  : Key extends StringNode
    ? Key['value']
    : Key extends AtNode
      ? NameIn<Key['value']>
      : Absent

/** The annotation within `NotRequired`, `Required` and `ReadOnly`, and whether the key is required. */
type StripQualifiers<Node, Here extends Site, IsRequired> = Node extends NameNode
  ? Two<Node, IsRequired>
  : AsApplied<Node, Here> extends Applied<
        { kind: 'form'; name: infer Name extends 'NotRequired' | 'Required' | 'ReadOnly' },
        [infer Inner]
      >
    ? StripQualifiers<Inner, Here, Name extends 'NotRequired' ? false : IsRequired>
    : Two<Node, IsRequired>
