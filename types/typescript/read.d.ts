// From the text of an annotation or a signature to its term, or to a `Fail` that quotes it.

import type { Annotate } from '../annotations/annotate.js'
import type { AnnotateSignature } from '../annotations/signature.js'
import type { Settings } from '../options.js'
import type { Absent } from '../support/absent.js'
import type { Fail } from '../support/fail.js'
import type { Except } from '../support/list.js'
import type { ParseExpression } from '../syntax/parse-expression.js'
import type { ParseSignature } from '../syntax/parse-signature.js'
import type { Callable } from '../terms/callable.js'
import type { FreeTag } from '../terms/native/rigid.js'
import type { Unbound } from '../terms/substitute.js'
import type { NameOf } from '../terms/variable.js'
import type { WithSoundDefaults } from './defaults.js'
import type { OrFailure } from './failure.js'
import type { Advised, Hinted, Mistaken } from './habits.js'
import type { ContextOf, NativeEnvironment } from './scope.js'
import type { ReadPlainly } from './shortcuts/read.js'
import type { WithoutLoneNames } from './strict/lone-names.js'

/** The term of an annotation that has no variables. */
export type ReadAnnotation<Text, Given extends Settings> =
  ParseExpression<Text> extends infer Node
    ? Node extends Fail
      ? Hinted<Node, Text>
      : Sound<Annotate<Node, NativeEnvironment<Given, false, false>, ''>, Text> extends infer Read
        ? Read extends { term: infer Term }
          ? Term
          : Read
        : never
    : never

/** The `callable` and the `variables` of a signature whose parameters bind all variables of its result. */
export type ReadSignature<Text, Given extends Settings> =
  ReadPlainly<Text, Given> extends infer Term extends Callable
    ? Plainly<Term>
    : AllBound<ReadLoosely<Text, Given>, Text, never>

interface Plainly<Term extends Callable> {
  callable: Term
  variables: Term['returns'] extends Callable
    ? [...Term['variables'], ...Term['returns']['variables']]
    : Term['variables']
}

/** What `AnnotateSignature` gives. The signature may have unbound variables. */
export type ReadLoosely<Text, Given extends Settings> =
  ParseSignature<Text> extends infer Node
    ? Node extends Fail
      ? Hinted<Node, Text>
      : Node extends { returns: Absent }
        ? Fail<'syntax', `Expected "->" and the result at the end of \`${Text & string}\``>
        : WithSoundDefaults<
            WithoutLoneNames<
              InPython<Sound<AnnotateSignature<Node, NativeEnvironment<Given, true, false>, FreeTag>, Text>, Text>,
              Text,
              Given['rules']
            >,
            Text,
            ContextOf<Given>
          >
    : never

/** A name such as `number` would pass for a variable without a word. */
type InPython<Read, Text> = Read extends { variables: (infer Variable)[]; locals: infer Listed }
  ? [Mistaken<Variable, Listed>] extends [never]
    ? Read
    : OrFailure<Quoting<Mistaken<Variable, Listed>, Text>>
  : Read

type Quoting<Message, Text> = Message extends string ? Fail<'undefined-name', `${Message}, in ${Text & string}`> : never

/** What was read, or else the first of its errors. */
export type Sound<Read, Text> = Read extends { problems: infer Problems } ? OrFirstProblem<Problems, Read, Text> : Read

/** Without diagnostics, a form that is not modelled must fail too. Only what is merely discouraged passes. */
type OrFirstProblem<Problems, Read, Text> =
  Except<Problems, { code: 'discouraged' }> extends [Fail<infer Code, infer Message>, ...unknown[]]
    ? Fail<Code, `${Advised<Message>}, in ${Text & string}`>
    : Read

/** What was read, unless it has an unbound variable whose id is not among those `Supplied`. */
export type AllBound<Read, Text, Supplied> = Read extends { unbound: infer Variables }
  ? Unbound<Variables, Supplied> extends [{ id: infer Id extends string }, ...unknown[]]
    ? Fail<'type-variable', `No parameter binds ${NameOf<Id>}, in ${Text & string}`>
    : Read
  : Read
