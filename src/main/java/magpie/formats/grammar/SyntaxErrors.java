package magpie.formats.grammar;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * Words ANTLR's syntax errors for users. It never repairs input, and costs nothing on good input.
 */
public abstract class SyntaxErrors extends DefaultErrorStrategy {
  private final ParsedText text;

  protected SyntaxErrors(ParsedText text) {
    this.text = text;
  }

  /** Makes the parser report to this. */
  public final void watch(Parser parser) {
    parser.removeErrorListeners();
    parser.setErrorHandler(this);
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  /** What the user should have written, or null to list the tokens. */
  protected abstract @Nullable String wanted(IntervalSet expected);

  /** Skips to where parsing can go on after the current rule, if there is such a place. */
  protected boolean resume(Parser parser) {
    return false;
  }

  /** Skips past the next token of a type, unless the end or one of the stops comes first. */
  protected static boolean skipPast(Parser parser, int type, Integer... stops) {
    List<Integer> ends = List.of(stops);
    while (parser.getCurrentToken().getType() != Token.EOF
        && !ends.contains(parser.getCurrentToken().getType())) {
      if (parser.consume().getType() == type) {
        return true;
      }
    }
    return false;
  }

  @Override
  public final void sync(Parser parser) {}

  @Override
  public final Token recoverInline(Parser parser) {
    throw new InputMismatchException(parser);
  }

  @Override
  public final void reportError(Parser parser, RecognitionException failure) {
    if (inErrorRecoveryMode(parser)) {
      return;
    }
    beginErrorCondition(parser);
    IntervalSet expected = failure.getExpectedTokens();
    String wanted = wanted(expected);
    if (wanted == null) {
      List<String> names = new ArrayList<>();
      for (int type : expected.toList()) {
        names.add(
            type == Token.EOF
                ? "the end of the file"
                : parser.getVocabulary().getDisplayName(type));
      }
      wanted = String.join(" or ", names);
    }
    Token found = failure.getOffendingToken();
    text.report(text.error(found, "expected " + wanted + ", but found " + ParsedText.shown(found)));
  }

  @Override
  public final void recover(Parser parser, RecognitionException failure) {
    if (resume(parser)) {
      endErrorCondition(parser);
    } else if (parser.getContext().getParent() == null) {
      text.failIfReported();
    } else {
      throw failure;
    }
  }
}
