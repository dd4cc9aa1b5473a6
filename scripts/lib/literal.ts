export { literalType, literalValue } from '../../command/compiler/literal.js'
