import { testExamples } from '../support/examples'
import { needsMariaDb, recipes } from '../support/recipes'
import { startPostgres } from '../support/run'

let postgres
beforeAll(async () => (postgres = await startPostgres()))
afterAll(() => postgres.stop())

// package/heavy.test.ts runs the rest.
testExamples(
  'recipes',
  recipes.filter((recipe) => !needsMariaDb(recipe)),
  () => ({ DATABASE_URL: postgres.url }),
)
