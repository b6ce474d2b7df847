import { testExamples } from '../../support/examples'
import { needsMariaDb, recipes } from '../recipes'
import { startPostgres } from '../servers'
import { besideTools } from '../support'

let postgres
beforeAll(async () => (postgres = await startPostgres()))
afterAll(() => postgres.stop())

// ../heavy.test.ts runs the rest.
testExamples(
  besideTools('recipes'),
  recipes.filter((recipe) => !needsMariaDb(recipe)),
  () => ({ DATABASE_URL: postgres.url }),
)
