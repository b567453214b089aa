// Finds the Office.js members that the source uses, and the requirement set that Microsoft's typings give each.
const { join, relative } = require("node:path");
const ts = require("typescript");

const ROOT = join(__dirname, "../..");
const OFFICE_TYPINGS = /@types\/(office-js|custom-functions-runtime)\//;
const API_SET = /\[Api set: ([A-Za-z]+) ([\d.]+)/;

function* descendants(node) {
  yield node;
  for (const child of node.getChildren()) yield* descendants(child);
}

/** The members that a node names: `a.b`, `{ b } = a`, an option `{ b: 1 }`, or `a.load("b, items/c")`. */
function membersNamedBy(node, checker) {
  const memberOf = (type, name) => type && checker.getPropertyOfType(checker.getNonNullableType(type), name);
  if (ts.isPropertyAccessExpression(node)) return [checker.getSymbolAtLocation(node.name)];
  if (ts.isBindingElement(node))
    return [memberOf(checker.getTypeAtLocation(node.parent), (node.propertyName ?? node.name).getText())];
  if (ts.isPropertyAssignment(node)) return [memberOf(checker.getContextualType(node.parent), node.name.getText())];
  if (!ts.isCallExpression(node) || node.expression.name?.text !== "load" || !node.arguments[0]?.text) return [];
  return node.arguments[0].text.split(/,\s*/).map((path) => {
    const owner = checker.getTypeAtLocation(node.expression.expression);
    const items = path.startsWith("items/") && checker.getTypeOfSymbol(memberOf(owner, "items"));
    return memberOf(items ? items.getNumberIndexType() : owner, path.replace("items/", ""));
  });
}

/** Inside the true branch of a test of `isSetSupported(set, version)`. */
function isGuarded(node, set, version) {
  const guard = `isSetSupported("${set}", "${version}")`;
  return !!ts.findAncestor(node, (branch) => {
    const { parent } = branch;
    const condition =
      parent?.thenStatement === branch ? parent.expression : parent?.whenTrue === branch && parent.condition;
    return !!condition && condition.getText().endsWith(guard) && !/[!|]/.test(condition.getText());
  });
}

/** `extraFiles` maps paths under the project to source text that is checked along with it. */
function officeApiUses(extraFiles = {}) {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const nameOf = (path) => relative(ROOT, path).replaceAll("\\", "/");
  // ESLint keeps Office out of the other layers.
  const files = [...fileNames, ...Object.keys(extraFiles).map((path) => join(ROOT, path))].filter((path) =>
    /^src\/(excel|functions|taskpane)\//.test(nameOf(path)),
  );
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => extraFiles[nameOf(path)] ?? ts.sys.readFile(path);
  const program = ts.createProgram(files, options, host);
  const checker = program.getTypeChecker();

  return files.flatMap((path) =>
    [...descendants(program.getSourceFile(path))].flatMap((node) =>
      membersNamedBy(node, checker).flatMap((symbol) => {
        const declaration = symbol?.declarations?.[0];
        if (!declaration || !OFFICE_TYPINGS.test(declaration.getSourceFile().fileName)) return [];
        const [, set, version] = API_SET.exec(declaration.jsDoc?.at(-1).getText() ?? "") ?? [];
        const member = `${declaration.parent.name?.text ?? "Office"}.${symbol.name}`;
        return [{ file: nameOf(path), member, set, version, guarded: isGuarded(node, set, version) }];
      }),
    ),
  );
}

module.exports = { officeApiUses };
