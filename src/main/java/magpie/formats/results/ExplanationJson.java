package magpie.formats.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import magpie.model.Statement;
import magpie.problems.Outcome;
import magpie.problems.explain.Explanation;
import magpie.problems.explain.Explanation.Quote;
import magpie.support.Job;

/** The fields of an explanation in JSON. */
public final class ExplanationJson {
  private ExplanationJson() {}

  /** Writes into an object that the caller has opened. */
  public static void writeFields(Explanation explanation, JsonGenerator json, Job job)
      throws IOException {
    OutcomeJson.writeFields(Outcome.of(explanation.verdict()), json, job);
    if (explanation.verdict().isNo()) {
      writeLoss(explanation, json, job);
    }
    if (explanation.vacuous() != null) {
      json.writeBooleanField("vacuous", explanation.vacuous());
    }
    List<Statement> unneeded = explanation.unneeded();
    if (unneeded != null) {
      json.writeArrayFieldStart("unneeded");
      for (Statement assumption : unneeded) {
        write(assumption, assumption.line(), assumption.text(), json);
      }
      json.writeEndArray();
    }
    if (!explanation.notes().isEmpty()) {
      Json.writeStrings("notes", explanation.notes(), json);
    }
  }

  private static void writeLoss(Explanation explanation, JsonGenerator json, Job job)
      throws IOException {
    json.writeArrayFieldStart("conflict");
    for (Quote quote : explanation.conflict()) {
      write(quote, json);
    }
    json.writeEndArray();
    json.writeBooleanField("minimal", explanation.minimal());
    Explanation.Remedy remedy = explanation.remedy();
    if (remedy != null) {
      json.writeFieldName(remedy.winsAll() ? "wouldWinWith" : "conflictEndsWith");
      OutcomeJson.write(remedy.values(), json);
    }
    Explanation.Defeat play = explanation.play();
    if (play != null) {
      json.writeObjectFieldStart("play");
      json.writeFieldName("breaks");
      write(play.broken(), json);
      json.writeFieldName("valuation");
      OutcomeJson.write(play.values(), json);
      json.writeFieldName("steps");
      TraceJson.write(play.trace(), json, job);
      json.writeEndObject();
    }
  }

  private static void write(Quote quote, JsonGenerator json) throws IOException {
    write(quote.statement(), quote.part().line(), quote.part().text(), json);
  }

  private static void write(Statement statement, int line, String formula, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeNumberField(
        statement.isAssumption() ? "assumption" : "guarantee", statement.number());
    json.writeNumberField("line", line);
    json.writeStringField("formula", formula);
    if (statement.name() != null) {
      json.writeStringField("name", statement.name());
    }
    json.writeEndObject();
  }
}
