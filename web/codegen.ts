import type { CodegenConfig } from "@graphql-codegen/cli";

export default {
  schema: "../graph/*.graphqls",
  documents: "src/**/*.graphql",
  generates: {
    "src/api/generated.ts": {
      plugins: ["typescript", "typescript-operations", "typed-document-node"],
      config: {
        // Operations stay strings, so the console ships no GraphQL parser.
        documentMode: "string",
        onlyOperationTypes: true,
        enumsAsTypes: true,
        useTypeImports: true,
        skipTypename: true,
        disableDescriptions: true,
        avoidOptionals: { field: true },
        strictScalars: true,
        scalars: { Date: "string", DateTime: "string", Int64: "number", JSON: "Record<string, unknown>" },
      },
    },
  },
} satisfies CodegenConfig;
