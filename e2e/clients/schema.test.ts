import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSchema, findBreakingChanges } from "graphql";
import { printSortedSchema, read, schemaFromSources } from "./support/schema";

test("docs/schema.graphql is up to date", () => {
  assert.equal(
    read("docs/schema.graphql"),
    printSortedSchema(schemaFromSources()),
    "run `npm --prefix e2e run generate`",
  );
});

test("nothing breaks a client of the released schema", () => {
  assert.deepEqual(findBreakingChanges(buildSchema(read("e2e/released.graphql")), schemaFromSources()), []);
});
