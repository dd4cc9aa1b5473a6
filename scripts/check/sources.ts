export { dialects, type Source, sourceOf } from '../../command/source.js'
