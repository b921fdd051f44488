// Part of the worker's script. Brython lets through some of what CPython refuses, and blames other
// faults on the wrong line. This makes it refuse a student's file as CPython does.
/* global __BRYTHON__ */

const { ast, builtins: python, py_tokens: TOKEN, tokenizer, _PyPegen: pegen } = __BRYTHON__;
const { run_parser: runParser, set_syntax_error: plainFault, tokenize_full_source_to_check_for_errors: scanRest } = pegen;
const ANSWER = "answer.py";
const OPENING = { ")": "(", "]": "[", "}": "{" };

function refusal(line, message, kind = python.SyntaxError) {
  const token = { lineno: line, col_offset: 0, end_lineno: line, end_col_offset: 0, line: "" };
  return __BRYTHON__.make_error_known_token(kind, ANSWER, token, message);
}

// Brython knows these, but few Pythons do. The words are NEEDS_PYTHON of judge/runner.py.
function tooNew(line, version) {
  return refusal(line, `needs Python ${version}`);
}

// Inside brackets or a string, only the end of the file closes blocks.
const isAtEnd = ({ type }) => type === TOKEN.DEDENT || type === TOKEN.ENDMARKER;

// What is open at a token: blocks, brackets and f-strings.
class Scan {
  constructor(source) {
    Object.assign(this, { lines: source.split("\n"), indents: [""], brackets: [], strings: [], isLineStart: true });
  }

  faultOf(token) {
    if (token.$error_token_known_token) return refusal(token[2].lineno, token[3].replace(/(non-printable character) '[^]' \((.*)\)/, "$1 $2"));
    if (token.parser_ignored) return null;
    const { type, string, lineno, message } = token;
    const fault = this.isLineStart && type !== TOKEN.ENDMARKER && this.indentFault(lineno);
    this.isLineStart = type === TOKEN.NEWLINE;
    if (fault) return fault;
    if (type === TOKEN.ERRORTOKEN) return refusal(lineno, message.replace(/ \(detected.*/, ""));
    if (type === TOKEN.OP) return this.bracketFault(token);
    if (type === TOKEN.NUMBER) return numberFault(token);
    if (type === TOKEN.STRING && /^[rR]?[bB].*\P{ASCII}/su.test(string)) return refusal(lineno, "bytes can only contain ASCII literal characters");
    if (type === TOKEN.STRING && /^u?['"](?:[^\\]|\\[^N])*\\N(?!\{)/.test(string)) return refusal(lineno, "malformed \\N character escape");
    if (type === TOKEN.FSTRING_START) this.strings.push(token);
    if (type === TOKEN.FSTRING_END) this.strings.pop();
    const start = this.strings.at(-1);
    const breaksLine = type === TOKEN.FSTRING_MIDDLE && string.includes("\n") && !/'''|"""/.test(start?.string);
    if (start && (breaksLine || isAtEnd(token))) return refusal(start.lineno, "unterminated f-string literal");
    return null;
  }

  // Two indents must compare alike whether a tab is 8 columns wide or 1.
  indentFault(line) {
    const indent = (this.lines[line - 1] ?? "").match(/^[ \t]*/)[0];
    const width = (text) => [...text].reduce((sum, space) => sum + (space === "\t" ? 8 - (sum % 8) : 1), 0);
    const isDeeper = width(indent) > width(this.indents.at(-1));
    while (width(indent) < width(this.indents.at(-1))) this.indents.pop();
    const outer = this.indents.at(-1);
    if (isDeeper) this.indents.push(indent);
    else if (width(indent) !== width(outer)) return refusal(line, "unindent does not match any outer indentation level", python.IndentationError);
    const isSound = isDeeper ? indent.length > outer.length : indent.length === outer.length;
    return isSound ? null : refusal(line, "inconsistent use of tabs and spaces in indentation", python.TabError);
  }

  bracketFault(token) {
    const { string, lineno } = token;
    if (Object.values(OPENING).includes(string)) this.brackets.push(token);
    if (!OPENING[string]) return null;
    const open = this.brackets.pop();
    if (!open) return refusal(lineno, `unmatched '${string}'`);
    if (open.string === OPENING[string]) return null;
    const where = open.lineno === lineno ? "" : ` on line ${open.lineno}`;
    return refusal(lineno, `closing parenthesis '${string}' does not match opening parenthesis '${open.string}'${where}`);
  }
}

function numberFault({ string, lineno }) {
  const [foreign] = string.match(/\P{ASCII}/u) ?? [];
  if (foreign) return refusal(lineno, `invalid character '${foreign}' (U+${foreign.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")})`);
  if (/^0[0_]*[1-9][\d_]*$/.test(string)) return refusal(lineno, "leading zeros in decimal integer literals are not permitted");
  return /^0[box]$/i.test(string) ? refusal(lineno, "invalid number literal") : null;
}

// The tokens end at the first fault, which is thrown once the parser gets there.
__BRYTHON__.tokenizer = (source, file, mode, parser) => {
  if (file !== ANSWER || !parser) return tokenizer(source, file, mode, parser);
  if (source.includes("\0")) throw refusal(source.split("\0")[0].split("\n").length, "source code cannot contain null bytes");
  const [scan, tokens] = [new Scan(source), []];
  let fault;
  try {
    tokenizer(source, file, mode, parser);
  } catch (error) {
    fault = error;
  }
  const lastLine = source.replace(/\n$/, "").split("\n").length;
  for (const token of parser.scanned) {
    const found = scan.faultOf(token);
    if (found) fault = found;
    if (found || (isAtEnd(token) && scan.brackets.length)) break;
    if (token.lineno > lastLine) token.lineno = token.end_lineno = lastLine;
    tokens.push(Object.assign(token, { level: scan.brackets.length }));
  }
  const open = scan.brackets.at(-1);
  const neverClosed = open && refusal(open.lineno, `'${open.string}' was never closed`);
  const read = parser.read_token.bind(parser);
  parser.read_token = () => {
    while (tokens[parser.pos]?.parser_ignored) parser.pos += 1;
    if (parser.pos < tokens.length) return read();
    throw fault ?? neverClosed;
  };
  Object.assign(parser, { fault, neverClosed });
  return tokens;
};

// After a fault of grammar, CPython prefers some faults of the later tokens, as likelier causes.
pegen.tokenize_full_source_to_check_for_errors = (parser) => {
  if (parser.filename !== ANSWER) return scanRest(parser);
  const { fault, neverClosed, tokens, fill } = parser;
  const isOfLayout = fault?.ob_type !== python.SyntaxError || /line continuation|EOF/.test(fault.args[0]);
  if (!isOfLayout) throw fault;
  if (neverClosed?.lineno < tokens[fill - 1].lineno) throw neverClosed;
};

pegen.set_syntax_error = (parser, token) => {
  const kind = parser.filename === ANSWER && { [TOKEN.INDENT]: "indent", [TOKEN.DEDENT]: "unindent" }[token.type];
  return kind ? refusal(token.lineno, `unexpected ${kind}`, python.IndentationError) : plainFault(parser, token);
};

const isFuture = ({ module }) => module === "__future__";

pegen.run_parser = (parser) => {
  const tree = runParser(parser);
  if (parser.filename !== ANSWER) return tree;
  const isDocstring = (node, k) => !k && node instanceof ast.Expr && node.value instanceof ast.Constant;
  checkTree(tree, tree.body.find((node, k) => !isFuture(node) && !isDocstring(node, k))?.lineno, false);
  return tree;
};

// The faults that CPython's compiler finds, and Brython's does not. `firstLine` is that of the first
// statement after the docstring and the imports from __future__.
function checkTree(node, firstLine, isInLoop) {
  const refuse = (at, message) => {
    throw refusal(at.lineno, message);
  };
  const isStarred = (each) => each instanceof ast.Starred;
  if (node instanceof ast.Break && !isInLoop) refuse(node, "'break' outside loop");
  if (node instanceof ast.Continue && !isInLoop) refuse(node, "'continue' not properly in loop");
  const bare = node.handlers?.slice(0, -1).find(({ type }) => !type);
  if (bare) refuse(bare, "default 'except:' must be last");
  if ([node.target, ...(node.targets ?? [])].some(isStarred)) refuse(node, "starred assignment target must be in a list or tuple");
  if (node.ctx instanceof ast.Store && node.elts?.filter(isStarred).length > 1) refuse(node, "multiple starred expressions in assignment");
  if (isFuture(node) && node.lineno > firstLine) refuse(node, "from __future__ imports must occur at the beginning of the file");
  if (node instanceof ast.TemplateStr) throw tooNew(node.lineno, "3.14");
  if (node instanceof ast.ExceptHandler && node.type instanceof ast.Tuple && node.type.col_offset === node.type.elts[0]?.col_offset) throw tooNew(node.lineno, "3.14");
  if (node.is_lazy || (node.generators && (isStarred(node.elt) || (node.key && !node.value)))) throw tooNew(node.lineno, "3.15");
  const isLoop = node instanceof ast.For || node instanceof ast.AsyncFor || node instanceof ast.While;
  const isScope = "decorator_list" in node; // a function or a class
  for (const field of node.constructor._fields.map((name) => name.replace(/[?*]$/, ""))) {
    const mayBreak = !isScope && (isInLoop || (isLoop && field === "body"));
    for (const part of [node[field]].flat()) if (part?.constructor?._fields) checkTree(part, firstLine, mayBreak);
  }
}
