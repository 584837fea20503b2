package magpie.cli.questions;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import magpie.cli.output.Destination;
import magpie.cli.output.StrategyStyle;
import magpie.cli.running.Reply;
import magpie.formats.results.OutcomeJson;
import magpie.formats.results.OutcomeText;
import magpie.formats.results.StrategyFormat;
import magpie.formats.text.DisplayName;
import magpie.model.controllers.SignalMachine;
import magpie.problems.Outcome;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * One outcome on its way to the user.
 *
 * @param reason why the verdict is unknown, if it is
 */
record Presentation(Outcome outcome, Destination destination, @Nullable String reason) {
  /** The work that a circuit's table may take if nobody asked for a table, or time has run out. */
  private static final long UNASKED_UNFOLDING = 40_000_000;

  private static final long LATE_UNFOLDING = 3_000_000;

  /**
   * This answer without a table that could not be written, so that the rest is not lost with it.
   */
  Presentation withinReach(Reply reply, Job job) {
    if (!(outcome.strategy() instanceof SignalMachine machine) || destination.compiles()) {
      return this;
    }
    if (reason != null && !machine.unfoldsWithin(LATE_UNFOLDING, job)) {
      reply.remark("magpie: the controller has too many states to list in time; try --aiger");
      return new Presentation(outcome.withStrategy(null), destination, reason);
    }
    if (destination instanceof Destination.Printed printed
        && !printed.eitherPlayer()
        && printed.printedAs(outcome) != null
        && !machine.unfoldsWithin(UNASKED_UNFOLDING, job)) {
      reply.remark("magpie: the controller has too many states for HOA, so it is printed as AIGER");
      StrategyStyle circuit =
          new StrategyStyle(StrategyFormat.AIGER, printed.style().specification());
      return new Presentation(outcome, new Destination.Printed(circuit, false), reason);
    }
    return this;
  }

  /**
   * Prints the answer for people, and for the programs that read a strategy after the verdict.
   *
   * @param detail how much of the summary goes to standard error when a strategy takes its place
   */
  void print(boolean withVerdict, Detail detail, Reply reply, Job job) throws IOException {
    List<String> saved = destination.save(outcome, reply, job);
    StrategyStyle printed = destination.printedAs(outcome);
    if (withVerdict) {
      reply.print(outcome.verdict() + "\n");
    }
    if (printed == null || printed.format() == StrategyFormat.TEXT) {
      boolean summarised = !(destination instanceof Destination.Printed);
      reply.printText(out -> OutcomeText.write(outcome, summarised, out, job));
    }
    if (printed != null) {
      reply.printBytes(printed.content(outcome, null, job));
    }
    if (printed != null && printed.format() != StrategyFormat.TEXT) {
      remark(detail, reply, job);
    }
    for (String line : saved) {
      reply.print(DisplayName.printable(line) + "\n");
    }
  }

  private void remark(Detail detail, Reply reply, Job job) throws IOException {
    if (detail == Detail.ALL) {
      StringBuilder summary = new StringBuilder();
      OutcomeText.write(outcome, true, summary, job);
      reply.remark(summary.toString().strip());
    } else if (detail == Detail.OPTIMUM && outcome.optimum() != null) {
      OutcomeText.bounds(outcome).forEach(reply::remark);
    }
  }

  /** Saves what there is to save, and writes into an object that the caller has opened. */
  void writeFields(JsonGenerator object, Reply reply, Job job) throws IOException {
    destination.save(outcome, reply, job);
    OutcomeJson.writeFields(outcome, destination.compiles(), object, job);
    if (reason != null) {
      object.writeStringField("reason", reason);
    }
    StrategyStyle printed = destination.printedAs(outcome);
    if (printed != null && printed.format() != StrategyFormat.JSON) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      printed.content(outcome, null, job).writeTo(text);
      object.writeStringField("formatted", text.toString(StandardCharsets.UTF_8));
    }
  }

  /** How much is said beside a printed strategy. */
  enum Detail {
    NONE,
    OPTIMUM,
    ALL
  }
}
