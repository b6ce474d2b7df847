import { databaseUrl } from '../../../docs/examples/api/database'

// Standard input closes when the tests end, however they end.
process.stdin.on('end', () => process.exit()).resume()
void databaseUrl().then(console.log)
