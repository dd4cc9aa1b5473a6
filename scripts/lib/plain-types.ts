// An example that is written with `Define`, turned into the same program on tfjs's own types.

/** The TypeScript function type that says what a signature does, but for its shapes. */
const functionType = (signature: string): string =>
  signature
    .replace(/Tensor\[.*?\]/g, 'tf.Tensor')
    .replace(/(?<=: |-> )(?:int|[A-Z\d*]+)(?=[,)]|$)/g, 'number')
    .replace(/Callable\[\[(.*)\], (.*)\]/, '(x: $1) => $2')
    .replace(/^\(\*, (.*)\)$/m, '(options: { $1 })')
    .replace(/\s+->/, ' =>')

export const withPlainTypes = (source: string): string =>
  source
    .replace('* as core', '* as tf')
    .replace(/^import type .*|^const tf = .*/gm, '')
    .replace(/ as Arithmetic$/m, ' as Record<string, (a: number, b: number) => number>')
    .replace(/^const def = .*/m, 'const def = <Body>(body: Body) => body')
    .replace(/def\(\s*(['`])(.*?)\1,/gs, (_, __, signature) => `def<${functionType(signature)}>(`)
    .replace(/\w+\.shape/g, '($& as number[])')
