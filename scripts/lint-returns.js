// The ESLint rule that asks a JavaScript function for its return type, as explicit-function-return-type does of TypeScript.

/** @type {import('eslint').Rule.RuleModule} */
export default {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    /** @param {import('eslint').Rule.Node} node */
    'FunctionDeclaration, VariableDeclarator > :function'(node) {
      let statement = node.parent?.type === 'VariableDeclarator' ? node.parent.parent : node;
      if (statement.parent?.type.startsWith('Export')) statement = statement.parent;
      const comment = context.sourceCode.getCommentsBefore(statement).at(-1)?.value ?? '';
      if (!/@(?:returns|type) \{/.test(comment)) context.report({ node, message: 'Give its type with @returns.' });
    },
  }),
};
