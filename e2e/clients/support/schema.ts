import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSchema, lexicographicSortSchema, printSchema, type GraphQLSchema } from "graphql";

/** A path from the root of the repository. */
export const repositoryPath = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const read = (path: string) => readFileSync(repositoryPath(path), "utf8");

/** The same text for the same schema, whatever the order of its definitions. */
export const printSortedSchema = (schema: GraphQLSchema) => printSchema(lexicographicSortSchema(schema)) + "\n";

/** gqlparser adds this to every schema. */
const builtIn = `
  "Directs the executor to defer this fragment when the \`if\` argument is true or undefined."
  directive @defer("Deferred when true or undefined." if: Boolean = true, "Unique name" label: String)
    on FRAGMENT_SPREAD | INLINE_FRAGMENT
`;

export function schemaFromSources() {
  const files = readdirSync(repositoryPath("graph")).filter((name) => name.endsWith(".graphqls"));
  return buildSchema(files.map((name) => read(`graph/${name}`)).join("\n") + builtIn);
}
