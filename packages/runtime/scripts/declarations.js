// Cuts the runtime's source into its top-level declarations, named so that any choice of them can share one module.
import { createRequire } from "node:module";
import { posix } from "node:path";

const ts = createRequire(import.meta.url)("typescript");

const isLink = (statement) => ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);

/** Types are erased, so what they name is needed by TypeScript output alone. */
function isErased(node) {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isExpressionWithTypeArguments(node)) return false;
  return ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

/** Whether an identifier names a member or a label, and so no variable or type. */
function isMemberName(node) {
  const { parent } = node;
  if (parent.propertyName === node || parent.label === node) return true;
  if (ts.isQualifiedName(parent)) return parent.right === node;
  if (parent.name !== node || ts.isShorthandPropertyAssignment(parent)) return false;
  return [
    ts.isPropertyAccessExpression,
    ts.isMetaProperty,
    ts.isObjectLiteralElement,
    ts.isClassElement,
    ts.isTypeElement,
  ].some((is) => is(parent));
}

const isShorthand = ({ parent }) =>
  ts.isShorthandPropertyAssignment(parent) ||
  (ts.isBindingElement(parent) &&
    ts.isObjectBindingPattern(parent.parent) &&
    !parent.propertyName &&
    !parent.dotDotDotToken);

class Source {
  /** Each top-level symbol, with the statements that declare it. */
  declared = new Map();
  /** The names of globals in use, which no declaration may take. */
  globals = new Set();

  constructor(entry) {
    // With no library, a global is a name that has no symbol.
    this.program = ts.createProgram([entry], { module: ts.ModuleKind.Preserve, noLib: true, types: [] });
    this.checker = this.program.getTypeChecker();
    this.entry = this.program.getSourceFile(entry);
    this.statements = this.#filesInOrder().flatMap((file) =>
      file.statements.filter((node) => !isLink(node)).map((node) => this.#read(node, file)),
    );
  }

  original(symbol) {
    const local = symbol && this.checker.getExportSymbolOfSymbol(symbol);
    return local && local.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(local) : local;
  }

  /** As an engine evaluates them, and then those that only give types. */
  #filesInOrder() {
    const [seen, order] = [new Set(), []];
    const visit = (file) => {
      if (seen.has(file)) return;
      seen.add(file);
      for (const { moduleSpecifier, importClause, isTypeOnly } of file.statements.filter(isLink)) {
        if (!moduleSpecifier || isTypeOnly || importClause?.isTypeOnly) continue;
        visit(this.checker.getSymbolAtLocation(moduleSpecifier).valueDeclaration);
      }
      order.push(file);
    };
    [this.entry, ...this.program.getSourceFiles()].forEach(visit);
    return order;
  }

  #read(node, file) {
    const statement = { node, file, mentions: [], symbols: [] };
    const visit = (child, erased) => {
      if (!ts.isIdentifier(child)) return ts.forEachChild(child, (next) => visit(next, erased || isErased(child)));
      if (isMemberName(child)) return undefined;
      const symbol = this.original(
        ts.isShorthandPropertyAssignment(child.parent) && child.parent.name === child
          ? this.checker.getShorthandAssignmentValueSymbol(child.parent)
          : this.checker.getSymbolAtLocation(child),
      );
      if (!symbol?.declarations?.length) this.globals.add(child.text);
      else if (ts.isSourceFile(symbol.declarations[0]))
        throw new Error(`${file.fileName}: import by name, not with *.`);
      else statement.mentions.push({ node: child, symbol, erased });
      return undefined;
    };
    visit(node, false);

    for (const {
      node: { parent },
      symbol,
    } of statement.mentions) {
      const variable = ts.isBindingElement(parent) ? ts.walkUpBindingElementsAndPatterns(parent) : parent;
      const isOwn =
        symbol.declarations.includes(parent) &&
        (parent === node ||
          (variable.parent?.parent === node && ts.isVariableDeclaration(variable) && ts.isVariableStatement(node)));
      if (!isOwn || statement.symbols.includes(symbol)) continue;
      statement.symbols.push(symbol);
      this.declared.set(symbol, [...(this.declared.get(symbol) ?? []), statement]);
    }
    return statement;
  }
}

/** A name for each top-level symbol: its own where that is free, else one that it is imported as, else a numbered one. */
function chooseNames({ declared, globals, statements }, exported) {
  const spellings = new Map([...declared.keys()].map((symbol) => [symbol, new Set([symbol.name])]));
  const locals = new Set();
  for (const { node, symbol } of statements.flatMap(({ mentions }) => mentions))
    (spellings.get(symbol) ?? locals).add(node.text);

  const names = new Map();
  const taken = new Set(globals);
  for (const symbol of new Set([...exported.filter((one) => declared.has(one)), ...declared.keys()])) {
    const known = [...spellings.get(symbol)];
    // Where a file calls it something else, one of that file's locals may have the name.
    let name = known.find((one) => !taken.has(one) && !(known.length > 1 && locals.has(one)));
    for (let n = 2; name === undefined; n++) if (!taken.has(`${symbol.name}$${n}`)) name = `${symbol.name}$${n}`;
    names.set(symbol, name);
    taken.add(name);
  }
  return names;
}

/** With its comment, without `export`, and with the chosen names. */
function textOf({ node, file, mentions }, names) {
  const edits = mentions
    .filter((mention) => (names.get(mention.symbol) ?? mention.node.text) !== mention.node.text)
    .map(({ node: name, symbol }) => {
      const key = isShorthand(name) && name.parent.name === name ? `${name.text}: ` : "";
      return [name.getStart(file), name.end, key + names.get(symbol)];
    });
  const keyword = node.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
  if (keyword) edits.unshift([keyword.getStart(file), keyword.end + 1, ""]);

  // A comment that a blank line sets apart is about the file, or a part of it.
  let start = node.getStart(file);
  for (const { pos, end } of (ts.getLeadingCommentRanges(file.text, node.pos) ?? []).toReversed()) {
    if (/\n\s*\n/.test(file.text.slice(end, start))) break;
    start = pos;
  }
  let text = "";
  for (const [from, to, replacement] of edits.toSorted(([a], [b]) => a - b)) {
    text += file.text.slice(start, from) + replacement;
    start = to;
  }
  return (text + file.text.slice(start, node.end)).replaceAll("\r\n", "\n");
}

/**
 * `declarations` are in an order in which they can run. `needs` and `typeNeeds` are indices into them, and `exports` gives
 * for each of the entry's exports its local name and the declarations of that name.
 */
export function splitIntoDeclarations(entry) {
  const source = new Source(entry);
  const { checker, declared, statements } = source;
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source.entry));
  const names = chooseNames(
    source,
    exported.map((symbol) => source.original(symbol)),
  );
  const indices = new Map(statements.map((statement, index) => [statement, index]));
  const indicesOf = (list) => [...new Set(list.map((statement) => indices.get(statement)))];

  const declarations = statements.map((statement) => {
    const { file, mentions, symbols } = statement;
    const named = (erased) => mentions.flatMap((one) => (one.erased === erased && declared.get(one.symbol)) || []);
    // As in a bundler, a statement that declares nothing runs if anything in its file is used.
    const effects = statements.filter((other) => other.file === file && other.symbols.length === 0);
    const needs = indicesOf([...named(false), ...effects].filter((other) => other !== statement));
    return {
      file: posix.relative(posix.dirname(source.entry.fileName), file.fileName),
      names: symbols.map((symbol) => ({ own: symbol.name, local: names.get(symbol) })),
      text: textOf(statement, names),
      needs,
      typeNeeds: indicesOf(named(true).filter((other) => other !== statement)).filter(
        (index) => !needs.includes(index),
      ),
    };
  });
  const exports = exported.map((symbol) => {
    const original = source.original(symbol);
    const [isValue, isType] = [ts.SymbolFlags.Value, ts.SymbolFlags.Type].map(
      (flags) => (original.flags & flags) !== 0,
    );
    return [symbol.name, { local: names.get(original), isValue, isType, at: indicesOf(declared.get(original)) }];
  });
  return { declarations, exports };
}
