import type { CodegenConfig } from "@graphql-codegen/cli";

export default {
  // Introspection needs no token.
  schema: `${process.env.URL}/graphql`,
  documents: ["operations.graphql", "board/operations.graphql", "shop/operations.graphql"],
  generates: {
    "generated.ts": {
      plugins: ["typescript", "typescript-operations", "typed-document-node"],
      config: {
        useTypeImports: true,
        enumsAsTypes: true,
        strictScalars: true,
        scalars: { Date: "string", DateTime: "string", Int64: "number", JSON: "Record<string, unknown>" },
      },
    },
  },
} satisfies CodegenConfig;
