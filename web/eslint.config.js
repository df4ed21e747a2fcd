import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const assignmentAsValue = {
  selector: ":not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)",
  message: "Give an assignment a statement of its own.",
};

export default defineConfig(
  { ignores: ["dist", "src/api/generated.ts", "**/*.gen.ts", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    // One step a line.
    rules: {
      curly: ["error", "multi-line"],
      "no-mixed-operators": ["error", { groups: [["&&", "||"]] }],
      "no-multi-assign": "error",
      "no-nested-ternary": "error",
      "no-return-assign": ["error", "always"],
      "no-sequences": ["error", { allowInParentheses: false }],
      "no-restricted-syntax": ["error", assignmentAsValue],
    },
  },
  {
    files: ["src/**"],
    extends: [hooks.configs.flat.recommended],
    rules: {
      "no-restricted-syntax": [
        "error",
        assignmentAsValue,
        { selector: "JSXAttribute[name.name='dangerouslySetInnerHTML']", message: "Users' text stays text." },
      ],
    },
  },
);
