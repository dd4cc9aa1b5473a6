// What an assignment means. `X = …` may make a variable, an alias, a type variable or a new type, and only the
// names on its right tell which.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { BinaryNode, ChainNode, IndexNode, NoneNode } from '../../syntax/tree/expression.js'
import type { ValueName, VariableMaker } from '../builtins/names.js'
import type { ModuleValueName } from '../modules/symbol.js'
import type { Definition } from './definitions.js'
import type { AnyFrame, Fields } from './fields.js'
import type { MadeByCall } from './made-class.js'
import type { BuiltIn, Foreign, Local, PathOf, Trace } from './origin.js'
import type { Bare, CalleeOf } from './syntax.js'

/**
 * The origin, with an assignment sorted into `'alias'`, `'type-variable'`, `'new-type'`, `'variable'`, or
 * `'opaque'`: a variable made from foreign names, which may well be a type. `X = Y` is the origin of the type `Y`.
 */
export type Meaning<Origin> =
  Origin extends Local<'assign' | 'annotated-assign'> ? Chase<Origin, Origin, Absent, Hops> : Origin

type Hops = '........................'

type As<Kind, Origin extends Fields> = Local<Kind, Origin['frame'], Origin['name'], Origin['definitions']>

type ValueOf<Origin extends Fields> = Origin['definitions'][0]['node']

// Follows the first name on the right until its nature is plain. `Alias` is the first step that did more than rename.
type Chase<Origin, Start extends Fields, Alias, Left> =
  Origin extends Local<'assign'>
    ? CalleeOf<ValueOf<Origin>> extends Absent
      ? [Origin['definitions'], Left] extends [[unknown], `.${infer Fewer}`]
        ? Chase<
            Trace<Leading<ValueOf<Origin>>, Origin['frame']>,
            Start,
            [Alias, Leading<ValueOf<Origin>>] extends [Absent, ValueOf<Origin>]
              ? Absent
              : Alias extends Absent
                ? Origin
                : Alias,
            Fewer
          >
        : As<'variable', Start>
      : Conclude<Made<Origin, Trace<CalleeOf<ValueOf<Origin>>, Origin['frame']>>, Start, Alias>
    : Origin extends Local<'annotated-assign'>
      ? Conclude<
          As<IsExplicitAlias<ValueOf<Origin>, Origin['frame']> extends true ? 'alias' : 'variable', Origin>,
          Start,
          Alias
        >
      : Conclude<Origin, Start, Alias>

/** Whether a name was taken for a variable only because `Chase` ran out of hops. A cycle is no such case. */
export type IsTooFar<Origin extends Fields, Left = Hops, Seen = never> = Origin['definitions'] extends [
  Definition<'assign'>,
]
  ? `${Origin['frame']['id']} ${Origin['name']}` extends infer Id
    ? Id extends Seen
      ? false
      : Left extends `.${infer Fewer}`
        ? Trace<Leading<ValueOf<Origin>>, Origin['frame']> extends infer Next extends Local<'assign'>
          ? IsTooFar<Next, Fewer, Seen | Id>
          : false
        : true
    : never
  : false

type IsExplicitAlias<Statement extends Fields, Frame extends AnyFrame> = Statement['value'] extends Absent
  ? false
  : PathOf<Statement['annotation'], Frame> extends 'TypeAlias'
    ? true
    : false

type Made<Origin extends Fields, Callee> =
  Callee extends BuiltIn<VariableMaker>
    ? As<'type-variable', Origin>
    : Callee extends BuiltIn<'NewType'>
      ? As<'new-type', Origin>
      : Callee extends BuiltIn<'TypeAliasType'>
        ? As<'alias', Origin>
        : Callee extends BuiltIn<'NamedTuple' | 'TypedDict'>
          ? AsClass<Origin, MadeByCall<Origin['name'], ValueOf<Origin>, Origin['definitions'][0]['line']>>
          : Callee extends Foreign | BuiltIn<'type'>
            ? As<'opaque', Origin>
            : As<'variable', Origin>

type AsClass<Origin extends Fields, Node> = Node extends Absent
  ? As<'opaque', Origin>
  : Local<'class', Origin['frame'], Origin['name'], One<Definition<'class', Origin['definitions'][0]['line'], Node>>>

type Conclude<Last, Start extends Fields, Alias> = Last extends Foreign | Local<'opaque' | 'invalid'>
  ? As<'opaque', Start>
  : IsType<Last> extends false
    ? As<'variable', Start>
    : Alias extends Local
      ? As<'alias', Alias>
      : Last

/** Whether a meaning may stand in an annotation or is a step towards one. */
export type IsType<Origin> = Origin extends BuiltIn<ValueName> | ModuleValueName | Absent
  ? false
  : Origin extends Local<'variable' | 'opaque' | 'parameter' | 'function' | 'invalid'>
    ? false
    : true

/** The name that decides whether an expression is a type: `A` in `A[int] | None`. */
export type Leading<Node> =
  Node extends BinaryNode<infer First, [infer Link extends Fields, ...unknown[]]>
    ? Link['operator'] extends '|'
      ? Leading<Bare<First> extends NoneNode ? Bare<Link['value']> : Bare<First>>
      : Absent
    : Node extends ChainNode<infer Head, [...infer Before, IndexNode]>
      ? ChainNode<Head, Before>
      : Node
