import { writeFileSync } from "node:fs";
import { printSortedSchema, repositoryPath, schemaFromSources } from "./schema";

writeFileSync(repositoryPath("docs/schema.graphql"), printSortedSchema(schemaFromSources()));
