package magpie.formats.results;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import magpie.formats.text.DisplayName;
import magpie.model.Statement;
import magpie.problems.explain.Explanation;
import magpie.problems.explain.Explanation.Quote;
import magpie.support.Job;

/** The lines of an explanation that follow its verdict. */
public final class ExplanationText {
  private ExplanationText() {}

  public static void write(Explanation explanation, Appendable out, Job job) throws IOException {
    if (explanation.verdict().isNo()) {
      writeConflict(explanation, out);
      if (explanation.remedy() != null) {
        line(sentence(explanation.remedy()), out);
      }
      if (explanation.play() != null) {
        writePlay(explanation.play(), explanation.conflict().size(), out, job);
      }
    } else {
      writeWin(explanation, out);
    }
    for (String note : explanation.notes()) {
      line(note, out);
    }
  }

  private static void writeConflict(Explanation explanation, Appendable out) throws IOException {
    List<Quote> conflict = explanation.conflict();
    if (conflict.size() == 1) {
      line("The system cannot keep this guarantee, even alone:", out);
    } else if (explanation.minimal()) {
      line("The system cannot keep these together, but can without any one of them:", out);
    } else {
      line("The system cannot keep these together. The list is perhaps not minimal:", out);
    }
    for (Quote quote : conflict) {
      line(quoted(quote), out);
    }
  }

  private static String sentence(Explanation.Remedy remedy) {
    StringJoiner changes = new StringJoiner(", and ");
    remedy
        .values()
        .values()
        .forEach(
            (name, value) -> {
              long before = remedy.before().get(name);
              if (value != before) {
                changes.add(
                    name.startsWith("line ")
                        ? value + " in place of " + before + " on " + name
                        : name + " = " + value + " in place of " + before);
              }
            });
    return remedy.winsAll()
        ? "It would win with " + changes + "."
        : "This conflict would end with " + changes + ", but the game would still be lost.";
  }

  private static void writePlay(Explanation.Defeat play, int parts, Appendable out, Job job)
      throws IOException {
    String values = play.values().values().isEmpty() ? "" : ", with " + play.values();
    if (parts == 1) {
      line("The environment can force a play such as this" + values + ":", out);
    } else {
      line("If the system keeps the others, the environment makes it break", out);
      line(quoted(play.broken()), out);
      line("in a play such as this" + values + ":", out);
    }
    TraceText.write(play.trace(), out, job);
  }

  private static void writeWin(Explanation explanation, Appendable out) throws IOException {
    if (explanation.vacuous() != null) {
      line(
          explanation.vacuous()
              ? "The win is vacuous: the system can force the assumptions to fail, and then need not"
                  + " keep the guarantees."
              : "The win is not vacuous: the system cannot force an assumption to fail.",
          out);
    }
    List<Statement> unneeded = explanation.unneeded();
    if (unneeded == null || unneeded.isEmpty()) {
      out.append(explanation.minimal() ? "There is no assumption that it could do without.\n" : "");
      return;
    }
    line(
        "It also wins without "
            + (unneeded.size() == 1 ? "this assumption:" : "all these assumptions:"),
        out);
    for (Statement assumption : unneeded) {
      line(quoted(assumption, assumption.line(), assumption.text()), out);
    }
  }

  private static String quoted(Quote quote) {
    return quoted(quote.statement(), quote.part().line(), quote.part().text());
  }

  private static String quoted(Statement statement, int line, String text) {
    String name = statement.name() == null ? "" : ", \"" + statement.name() + "\"";
    return "  line " + line + name + ": " + text;
  }

  private static void line(String text, Appendable out) throws IOException {
    out.append(DisplayName.printable(text)).append('\n');
  }
}
