// From the text of a layer to the tree of its module. A model runs few of a layer's methods, so each is parsed when it is
// first needed.

import type { Absent } from '../../../support/absent.js'
import type { One } from '../../../support/eager.js'
import type { Before } from '../../../support/text.js'
import type { ParseExpression } from '../../../syntax/parse-expression.js'
import type { ParseModule } from '../../../syntax/parse-module.js'
import type { Block, ClassNode, End } from '../../../syntax/tree/statement.js'
import type { Sealed } from '../../scopes/fields.js'

/** `Text` is what follows the name of the class: its base, a colon, and methods. */
export type LayerSource<Name, Text> = Text extends `${infer Base}:${MethodStart}${infer Rest}`
  ? Block<
      1,
      ClassNode<Name, Absent, Base extends '' ? [] : One<ParseExpression<Base>>, [], Methods<Rest, End>>,
      BodyOf<Imports>
    >
  : never

type Imports = `import torch, einops
from torch import nn
from torch.nn import functional as F, _layer_rules as rules`

type MethodStart = '\n    def '

type Methods<Text, Others> = Text extends `${infer First}${MethodStart}${infer Rest}`
  ? Methods<Rest, Block<1, Method<First>, Others>>
  : Block<1, Method<Text>, Others>

/** A `FunctionNode` of the text after `def`. */
interface Method<in out Text> {
  kind: 'function'
  signature: Signature<Text>
  decorators: []
  body: Parsed<Text>['body']
  isAsync: false
}

interface Signature<in out Text> {
  kind: 'signature'
  name: Before<Text, '('>
  typeParameters: Absent
  parameters: Parsed<Text>['signature']['parameters']
  returns: Absent
}

type Parsed<Text> = Sealed<BodyOf<`def ${Text & string}`>['statement']>

type BodyOf<Source> = Sealed<Sealed<ParseModule<Source>>['body']>
