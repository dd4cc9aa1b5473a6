export { describeMismatches, mismatches } from '../../command/markers.js'
