import { writeFileSync } from "node:fs";
import { canonical, inRepository, schemaFromSources } from "./schema";

writeFileSync(inRepository("docs/schema.graphql"), canonical(schemaFromSources()));
