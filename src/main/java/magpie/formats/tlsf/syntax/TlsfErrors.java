package magpie.formats.tlsf.syntax;

import magpie.formats.grammar.ParsedText;
import magpie.formats.grammar.SyntaxErrors;
import magpie.formats.tlsf.TlsfLexer;
import magpie.formats.tlsf.TlsfParser;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** TLSF's syntax errors. After one, parsing goes on behind the next semicolon. */
public final class TlsfErrors extends SyntaxErrors {
  public TlsfErrors(ParsedText text) {
    super(text);
  }

  @Override
  protected @Nullable String wanted(IntervalSet expected) {
    if (expected.contains(TlsfLexer.CONSTANT)) {
      return "an expression";
    } else if (expected.contains(TlsfLexer.NUMBER)) {
      return expected.contains(TlsfLexer.NAME) ? "a number or a parameter" : "bits such as 01*";
    } else if (expected.contains(TlsfLexer.NAME)) {
      return "a name";
    }
    return null;
  }

  @Override
  protected boolean resume(Parser parser) {
    return switch (parser.getContext().getRuleIndex()) {
      case TlsfParser.RULE_parameter,
          TlsfParser.RULE_definition,
          TlsfParser.RULE_enumeration,
          TlsfParser.RULE_signal,
          TlsfParser.RULE_statement ->
          skipPast(parser, TlsfLexer.SEMICOLON);
      default -> false;
    };
  }
}
