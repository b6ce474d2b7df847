// Standard Schema, version 1. Its specification asks libraries to declare these shapes themselves.

/** A caller may pass options that are meant for one library. This one has none, and ignores them. */
type Options = { readonly libraryOptions?: Record<string, unknown> | undefined }

/** The `jsonSchema` member of a Standard JSON Schema, version 1. */
export type Converter = Readonly<
  Record<
    'input' | 'output',
    (options: Options & { readonly target: string }) => Record<string, unknown>
  >
>

/** The `~standard` member of a Standard Schema, version 1, that reads `I` and gives `A`. */
export interface Standard<I, A> {
  /** The version of the Standard Schema specification. */
  readonly version: 1
  /** The name of the library that made the schema. */
  readonly vendor: string
  /** Decodes the input, and gives either its value or a list of issues. */
  readonly validate: (
    input: unknown,
    options?: Options,
  ) =>
    | { readonly value: A; readonly issues?: undefined }
    | {
        readonly issues: ReadonlyArray<{
          readonly message: string
          readonly path?: ReadonlyArray<string | number>
        }>
      }
  /** Gives the JSON Schema of the input or of the output, and throws where that is unknown. */
  readonly jsonSchema: Converter
  /** The types of the input and the output, for inference. It does not exist at run time. */
  readonly types?: { readonly input: I; readonly output: A } | undefined
}

/** The member that `standard` adds to a codec that encodes to `O` and decodes to `A`. */
export interface StandardSchema<O, A> {
  /**
   * The Standard Schema interface, through which frameworks such as tRPC and Hono use the codec.
   */
  readonly '~standard': Standard<O, A>
}

/**
 * The member from which tRPC 10, which is older than Standard Schema, infers a validator's types.
 */
export interface InferredTypes<O, A> {
  /** The types of the input and the output, for inference. It does not exist at run time. */
  readonly types?: { readonly input: O; readonly output: A }
}

/**
 * The members from which tRPC 10 infers the types of the codec `C`. A union, an intersection and a
 * tuple keep their own members in `types`, so they get the two other names that tRPC knows.
 */
export type InferenceFor<C, O, A> = C extends { readonly types: unknown }
  ? { readonly _input: O; readonly _output: A }
  : InferredTypes<O, A>
