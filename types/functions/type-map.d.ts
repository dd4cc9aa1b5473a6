// Type maps: TypeScript types that rewrite annotations as text.

import type { Annotate, AnnotateItems } from '../annotations/annotate.js'
import type { Annotation } from '../annotations/annotation.js'
import type { Problem } from '../annotations/problem.js'
import type { Field } from '../annotations/site.js'
import type { Fail } from '../support/fail.js'
import type { IsUnion } from '../support/list.js'
import type { IsLiteralText, TrimStart } from '../support/text.js'
import type { Apply, TypeFn } from '../support/type-fn.js'
import type { ParseExpression } from '../syntax/parse-expression.js'
import type { ParseModule } from '../syntax/parse-module.js'
import type { Block, ClassNode, End, InvalidNode, ModuleNode } from '../syntax/tree/statement.js'
import type { Within } from '../terms/children.js'
import type { Operator, Pending } from '../terms/compute.js'
import type { IdsInAll } from '../terms/mentions.js'
import type { ToNative } from '../terms/native.js'
import type { PrintItems } from '../terms/print.js'
import type { Absent, Computed, Native, Tuple } from '../terms/term.js'
import type { FirstFailure, OwnArgs } from './arguments.js'
import type { MapEnvironment, Respell, SpellEach } from './spelling.js'

/**
 * A function from annotations to an annotation, for `scope`. It receives its arguments as printed text once they hold
 * no variable, and gives the text of an annotation or of a class definition.
 *
 * @example
 * interface Pair extends TypeMap { annotation: `tuple[${this['args'][0]}, ${this['args'][0]}]` }
 * type Point = Type<'Pair[int]', { scope: { Pair: Pair } }>
 * //=> [number, number]
 */
export interface TypeMap {
  args: string[]
  annotation: string
}

/** `Environment` is where the map is used, and gives the names in its result their meaning. */
export interface MapOperator<Name extends string, Of, Environment> extends Operator {
  name: Name
  result: ApplyMap<Name, Of, OwnArgs<this['args']>, Environment>
}

type ApplyMap<Name extends string, Of, Args extends unknown[], Environment> = [
  IdsInAll<Args> | Extract<Within<Args[number]>, Computed | Fail>,
] extends [never]
  ? Environment extends { maps: `...${string}` }
    ? Fail<'limit', `the results of type maps may use further type maps only 3 levels deep, and ${Name} is the fourth`>
    : ReadResult<
        Field<Of & { args: SpellEach<Args> }, 'annotation'>,
        `${Name}[${PrintItems<Args, 'full'>}]`,
        Args,
        MapEnvironment<Environment, Args>
      >
  : FirstFailure<Args, Pending>

type ReadResult<Text, Use extends string, Args, Environment> = [IsLiteralText<Text>, IsUnion<Text>] extends [
  true,
  false,
]
  ? ReadText<Respell<Text & string, Args>, Environment> extends infer Result
    ? Result extends Fail<'limit'>
      ? Result
      : Result extends Fail
        ? Fail<'type-map', `${Use} gives "${Text & string}": ${Result['message']}`>
        : Result
    : never
  : Fail<'type-map', `${Use} gives no annotation: a type map must give one literal text`>

type ReadText<Text extends string, Environment> = Text extends `${'\n' | ' '}${infer Rest}`
  ? Text extends `\n${string}`
    ? ReadText<Rest, Environment>
    : ReadTrimmed<TrimStart<Rest>, Text, Environment>
  : ReadTrimmed<Text, Text, Environment>

type ReadTrimmed<Start, Text extends string, Environment> = Start extends `class ${string}` | `@${string}`
  ? ReadClass<ParseModule<Text>, Environment>
  : ParseExpression<Text> extends infer Node
    ? Node extends Fail
      ? Node
      : TermOf<Annotate<Node, Environment>>
    : never

type TermOf<Found> = Found extends Annotation ? FirstError<Found['problems'], Found['term']> : never

type FirstError<Problems, Term> = Problems extends [infer First, ...infer Rest]
  ? First extends Problem<infer Code extends string, infer Message extends string, any, 'error'>
    ? Fail<Code, Message>
    : FirstError<Rest, Term>
  : Term

type ReadClass<Module, Environment> =
  Module extends ModuleNode<Block<any, infer Statement, infer Rest>>
    ? Statement extends InvalidNode
      ? Fail<Statement['code'], Statement['message']>
      : [Statement, Rest] extends [infer Node extends ClassNode<any, [] | Absent>, End]
        ? DefineClass<Node, TermOf<AnnotateItems<Node['arguments'], Environment, ''>>, Field<Environment, 'outer'>>
        : Fail<'type-map', 'expected the definition of one class without type parameters'>
    : Module

type DefineClass<Node extends ClassNode, Bases, Environment> = Bases extends Tuple
  ? 'define' extends keyof Environment
    ? Apply<Environment['define'] & TypeFn, [Node, Bases['items']]>
    : Native<Intersect<Bases['items'], Subclass<Node['name']>>, Node['name']>
  : Bases

/** TypeScript has no nominal types, so a fresh subclass is its bases with a brand. */
export interface Subclass<Name extends string> {
  readonly '~classes': Record<Name, true>
}

type Intersect<Bases, Done> = Bases extends [...infer Rest, infer Last] ? Intersect<Rest, ToNative<Last> & Done> : Done
