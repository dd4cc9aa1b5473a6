// Running a type map, and reading the annotation that it gives.

import type { InnerCall, Start } from '../../functions/recursion.js'
import type { Subclass } from '../../functions/type-map.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Field } from '../../support/field.js'
import type { IsUnion } from '../../support/list.js'
import type { IsLiteralText, TrimStart } from '../../support/text.js'
import type { OwnArgs } from '../../support/type-fn.js'
import type { ParseExpression } from '../../syntax/parse-expression.js'
import type { ParseModule } from '../../syntax/parse-module.js'
import type { Block, ClassNode, End, InvalidNode, ModuleNode } from '../../syntax/tree/statement.js'
import type { ToNative } from '../../terms/native.js'
import type { AreSettled, Checked, FirstFailure } from '../../terms/operators/arguments.js'
import type { Compute, Operator, Pending } from '../../terms/operators/compute.js'
import type { PrintItems } from '../../terms/print/print.js'
import type { Computed, Native, Tuple } from '../../terms/term.js'
import type { WholeVariadic } from '../../terms/variable.js'
import type { Annotation, Finish } from '../annotation.js'
import type { InFunction } from '../forms/programmable.js'
import type { AsTuple } from '../forms/tuple.js'
import type { MapEnvironment, PrintEach, Respell, Spelt } from '../maps/spelling.js'
import type { Problem } from '../problem.js'
import type { Read, ReadList } from '../read.js'
import type { SiteAt } from '../site.js'

/** `Environment` is where the map is used, and gives the names in its result their meaning. */
export interface MapOperator<in out Name extends string, in out Of, in out Environment> extends Operator {
  name: Name
  result: Checked<
    Name,
    ArityOf<Of>,
    OwnArgs<this['args']>,
    Start<AsFunction<Name, Of, Environment>, One<Tuple<OwnArgs<this['args']>>>>
  >
}

type ArityOf<Of> = Of extends { arity: infer Arity extends number } ? Arity : number

/** The use of a map within a type function, or within the result of a map. */
export type InnerMap<Name extends string, Of, Args extends unknown[], Environment> = Checked<
  Name,
  ArityOf<Of>,
  Args,
  InnerCall<AsFunction<Name, Of, Environment>, One<Tuple<Args>>>
>

/** A map runs as a type function does, so the two may call themselves and each other. */
interface AsFunction<in out Name extends string, in out Of, in out Environment> {
  id: `map ${Name}`
  name: Name
  parameters: One<All>
  body: Computed<Rewrite<Name, Of, Environment>, One<All>>
}

type All = WholeVariadic<'_@arguments'>

interface Rewrite<in out Name extends string, in out Of, in out Environment> extends Operator {
  name: Name
  rewrites: true
  result: ApplyMap<Name, Of, OwnArgs<this['args']>, Environment>
}

type Use<Name extends string, Args> = `${Name}[${PrintItems<Args, 'full'>}]`

type ApplyMap<Name extends string, Of, Args extends unknown[], Environment> =
  AreSettled<Args> extends true
    ? Spelt<Args, Environment> extends infer Seen extends unknown[]
      ? ReadResult<
          Field<Of & { args: PrintEach<Seen> }, 'annotation'>,
          Use<Name, Seen>,
          Seen,
          MapEnvironment<Environment, Args, Seen>
        >
      : never
    : FirstFailure<Args, Pending>

type ReadResult<Text, Used extends string, Args, Environment> = [IsLiteralText<Text>, IsUnion<Text>] extends [
  true,
  false,
]
  ? ReadText<Respell<Text & string, Args>, Used, Environment> extends infer Result
    ? Result extends Fail<'limit'>
      ? Result
      : Result extends Fail
        ? Fail<'type-map', `${Used} gives "${Text & string}": ${Result['message']}`>
        : Result
    : never
  : Fail<'type-map', `${Used} gives no annotation: a type map must give one literal text`>

type ReadText<Text extends string, Used, Environment> = Text extends `${'\n' | ' '}${infer Rest}`
  ? Text extends `\n${string}`
    ? ReadText<Rest, Used, Environment>
    : ReadTrimmed<TrimStart<Rest>, Text, Used, Environment>
  : ReadTrimmed<Text, Text, Used, Environment>

type ReadTrimmed<Trimmed, Text extends string, Used, Environment> = Trimmed extends `class ${string}` | `@${string}`
  ? ReadClass<ParseModule<Text>, Used, Environment>
  : ParseExpression<Text> extends infer Node
    ? Node extends Fail
      ? Node
      : TermOf<Finish<Read<Node, ResultSite<Environment>, 'type'>, ''>>
    : never

type ResultSite<Environment> = SiteAt<Environment, '', unknown, false, InFunction, ''>

type TermOf<Found> = Found extends Annotation ? FirstError<Found['problems'], Found['term']> : never

type FirstError<Problems, Term> = Problems extends [infer First, ...infer Rest]
  ? First extends Problem<infer Code extends string, infer Message extends string, any, 'error'>
    ? Fail<Code, Message>
    : FirstError<Rest, Term>
  : Term

type ReadClass<Module, Used, Environment> =
  Module extends ModuleNode<Block<any, infer Statement, infer Rest>>
    ? Statement extends InvalidNode
      ? Fail<Statement['code'], Statement['message']>
      : [Statement, Rest] extends [infer Node extends ClassNode<any, [] | Absent>, End]
        ? DefineClass<
            Node,
            TermOf<Finish<AsTuple<ReadList<Node['arguments'], ResultSite<Environment>, 'item'>>, ''>>,
            Used,
            Field<Environment, 'outer'>
          >
        : Fail<'type-map', 'expected the definition of one class without type parameters'>
    : Module

type DefineClass<Node extends ClassNode, Bases, Used, Environment> = Bases extends Tuple
  ? Compute<ClassOperator<Node, Used, Environment>, Bases['items']>
  : Bases

/** Its arguments are the bases. Each use of a map makes a class of its own, whatever name it gives it. */
interface ClassOperator<in out Node extends ClassNode, in out Used, in out Environment> extends Operator {
  name: Node['name']
  result: MakeClass<Node, OwnArgs<this['args']>, Used, Environment>
}

type MakeClass<Node extends ClassNode, Bases extends unknown[], Used, Environment> =
  AreSettled<Bases> extends true
    ? 'define' extends keyof Environment
      ? Field<Environment['define'] & { args: [Node, Bases, Used] }, 'result'>
      : Native<Intersect<Bases, Subclass<Node['name']>>, Node['name']>
    : FirstFailure<Bases, Pending>

type Intersect<Bases, Done> = Bases extends [...infer Rest, infer Last] ? Intersect<Rest, ToNative<Last> & Done> : Done
