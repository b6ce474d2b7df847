/** Runs each tool's attempts in turn, and prints what each gave or threw as one line of JSON. */
export const printOutcomes = async (tools) => {
  const outcomes = {}
  for (const [name, attempts] of Object.entries(tools)) {
    outcomes[name] = []
    for (const attempt of attempts) {
      try {
        outcomes[name].push(await attempt())
      } catch (error) {
        outcomes[name].push({ threw: error.message })
      }
    }
  }
  process.stdout.write(JSON.stringify(outcomes), () => process.exit())
}
