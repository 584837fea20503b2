package magpie.formats.prism;

import magpie.formats.grammar.ParsedText;
import magpie.formats.grammar.SyntaxErrors;
import magpie.formats.prism.PrismParser.ExpressionContext;
import magpie.formats.prism.PrismParser.ModelContext;
import magpie.io.Limits;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Parses a model or an expression. After an error in a statement it goes on with the next. */
final class PrismSyntax extends SyntaxErrors {
  private PrismSyntax(ParsedText text) {
    super(text);
  }

  static ModelContext model(ParsedText text) {
    CommonTokenStream tokens = tokens(text);
    for (Token token : tokens.getTokens()) {
      ModelType.refuseOthers(token, text);
    }
    ModelContext model = parser(tokens, text).model();
    text.failIfReported();
    return model;
  }

  static ExpressionContext expression(ParsedText text) {
    ExpressionContext expression = parser(tokens(text), text).condition().expression();
    text.failIfReported();
    return expression;
  }

  private static PrismParser parser(CommonTokenStream tokens, ParsedText text) {
    PrismParser parser = new PrismParser(tokens);
    new PrismSyntax(text).watch(parser);
    return parser;
  }

  private static CommonTokenStream tokens(ParsedText text) {
    CommonTokenStream tokens = new CommonTokenStream(new PrismLexer(text.characters()));
    tokens.fill();
    int parentheses = 0;
    int conditionals = 0;
    for (Token token : tokens.getTokens()) {
      switch (token.getType()) {
        case PrismLexer.OPEN -> parentheses++;
        case PrismLexer.CLOSE -> parentheses = Math.max(0, parentheses - 1);
        case PrismLexer.QUESTION -> conditionals++;
        case PrismLexer.COLON -> conditionals = Math.max(0, conditionals - 1);
        default -> {}
      }
      if (parentheses + conditionals > Limits.NESTING) {
        throw text.error(token, ParsedText.TOO_DEEP);
      }
    }
    return tokens;
  }

  @Override
  protected @Nullable String wanted(IntervalSet expected) {
    if (expected.contains(PrismLexer.INTEGER)) {
      return "an expression";
    } else if (expected.contains(PrismLexer.MODULE)) {
      return "a declaration (const, formula, label, global, module, player, init, rewards, system)";
    } else if (expected.contains(PrismLexer.END_MODULE)) {
      return "a variable, a command or 'endmodule'";
    } else if (expected.contains(PrismLexer.PRIMED)) {
      return "a variable with a prime, as in (x'=1)";
    } else if (expected.contains(PrismLexer.NAME)) {
      return "a name";
    } else if (expected.contains(PrismLexer.QUOTED)) {
      return "a name in double quotes";
    }
    return null;
  }

  @Override
  protected boolean resume(Parser parser) {
    return switch (parser.getContext().getRuleIndex()) {
      case PrismParser.RULE_constant,
          PrismParser.RULE_formula,
          PrismParser.RULE_label,
          PrismParser.RULE_variable,
          PrismParser.RULE_command,
          PrismParser.RULE_reward ->
          // A statement that lacks its semicolon must not swallow the bounds of a module.
          skipPast(parser, PrismLexer.SEMICOLON, PrismLexer.MODULE, PrismLexer.END_MODULE);
      default -> false;
    };
  }
}
