package magpie.formats.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import magpie.formats.aiger.AigerWriter;
import magpie.formats.strategy.StrategyWriter;
import magpie.model.Player;
import magpie.model.Valuation;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.optimisation.Interval;
import magpie.problems.Outcome;
import magpie.problems.Verdict;
import magpie.support.Costs;
import magpie.support.Job;

/** The fields of an answer in JSON. */
public final class OutcomeJson {
  /** The work that a circuit's table may take, and where the user has the circuit anyway. */
  private static final long UNFOLDING = 80_000_000;

  private static final long BRIEF_UNFOLDING = 2_000_000;

  private OutcomeJson() {}

  /** Writes into an object that the caller has opened. */
  public static void writeFields(Outcome outcome, JsonGenerator json, Job job) throws IOException {
    writeFields(outcome, false, json, job);
  }

  /**
   * The same. A circuit with too many states to list goes into {@code circuit}, in AIGER.
   *
   * @param compiled whether the user gets the strategy as a circuit or as code as well
   */
  public static void writeFields(Outcome outcome, boolean compiled, JsonGenerator json, Job job)
      throws IOException {
    json.writeStringField("verdict", outcome.verdict().name().toLowerCase(Locale.ROOT));
    Valuation valuation = outcome.valuation();
    if (valuation != null && !outcome.verdict().isNo()) {
      json.writeFieldName("valuation");
      write(valuation, json);
    }
    if (outcome.optimum() != null) {
      writeOptimum(outcome.optimum(), outcome.verdict(), json);
    }
    if (outcome.pareto() != null) {
      json.writeArrayFieldStart("pareto");
      for (Outcome.Point point : outcome.pareto()) {
        write(point.valuation(), json);
      }
      json.writeEndArray();
    }
    if (outcome.lostWithoutBounds() != null) {
      json.writeBooleanField("lostWithoutBounds", outcome.lostWithoutBounds());
    }
    if (outcome.defeatedBy() != null) {
      json.writeFieldName("defeatedBy");
      write(outcome.defeatedBy(), json);
    }
    Strategy strategy = outcome.strategy();
    if (strategy instanceof SignalMachine machine
        && !machine.unfoldsWithin(compiled ? BRIEF_UNFOLDING : UNFOLDING, job)) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      AigerWriter.write(machine, false, text, job);
      json.writeStringField("circuit", text.toString(StandardCharsets.UTF_8));
    } else if (strategy != null) {
      json.writeFieldName(strategy.player() == Player.SYSTEM ? "strategy" : "counterStrategy");
      StrategyWriter.write(
          strategy, Objects.requireNonNullElse(valuation, Valuation.EMPTY), json, job);
    }
    if (outcome.trace() != null) {
      json.writeFieldName(outcome.verdict().isYes() ? "witness" : "counterexample");
      TraceJson.write(outcome.trace(), json, job);
    }
    if (!outcome.notes().isEmpty()) {
      Json.writeStrings("notes", outcome.notes(), json);
    }
  }

  /** A search that was cut short has an interval, so that nobody takes it for the optimum. */
  private static void writeOptimum(Interval optimum, Verdict verdict, JsonGenerator json)
      throws IOException {
    if (verdict == Verdict.UNKNOWN) {
      json.writeObjectFieldStart("interval");
      writeEnd("low", optimum.low(), json);
      writeEnd("high", optimum.high(), json);
      json.writeEndObject();
    } else {
      writeEnd("optimum", optimum.low(), json);
    }
  }

  private static void writeEnd(String field, long value, JsonGenerator json) throws IOException {
    if (value == Costs.SATURATED) {
      json.writeStringField(field, "unbounded");
    } else {
      json.writeNumberField(field, value);
    }
  }

  public static void write(Valuation valuation, JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Long> entry : valuation.values().entrySet()) {
      json.writeNumberField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }
}
