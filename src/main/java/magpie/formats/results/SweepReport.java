package magpie.formats.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import magpie.formats.text.DisplayName;
import magpie.model.Valuation;
import magpie.problems.Outcome;
import magpie.support.Job;

/** The answers of a sweep, with a row for each value, or for each point of its Pareto front. */
public record SweepReport(String swept, Map<Long, Outcome> answers) {

  /** Writes the fields of one value's answer. */
  @FunctionalInterface
  interface Fields<T> {
    void write(T answer, JsonGenerator json, Job job) throws IOException;
  }

  /** Writes into an object that the caller has opened. */
  public void writeFields(JsonGenerator json, Job job) throws IOException {
    writeSweep(swept, answers, OutcomeJson::writeFields, json, job);
  }

  static <T> void writeSweep(
      String swept, Map<Long, T> answers, Fields<T> fields, JsonGenerator json, Job job)
      throws IOException {
    json.writeStringField("swept", swept);
    json.writeArrayFieldStart("sweep");
    for (Map.Entry<Long, T> answer : answers.entrySet()) {
      json.writeStartObject();
      json.writeNumberField("value", answer.getKey());
      fields.write(answer.getValue(), json, job);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  public void writeText(Appendable out) throws IOException {
    List<List<String>> rows = rows();
    rows.set(0, rows.get(0).stream().map(DisplayName::printable).toList());
    Columns.write(rows, out);
  }

  public void writeCsv(Appendable out) throws IOException {
    for (List<String> row : rows()) {
      out.append(Csv.line(row));
    }
  }

  /** The headings, and then the rows. */
  private List<List<String>> rows() {
    SortedSet<String> parameters = new TreeSet<>();
    boolean optimised = false;
    boolean defeated = false;
    for (Outcome outcome : answers.values()) {
      outcome.valuationsMet().forEach(valuation -> parameters.addAll(valuation.values().keySet()));
      optimised |= outcome.optimum() != null;
      defeated |= outcome.defeatedBy() != null;
    }
    parameters.remove(swept);
    List<String> headings = new ArrayList<>(List.of(swept, "verdict"));
    headings.addAll(optimised ? List.of("optimum") : List.of());
    headings.addAll(parameters);
    headings.addAll(defeated ? List.of("defeatedBy") : List.of());
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (Map.Entry<Long, Outcome> answer : answers.entrySet()) {
      Outcome outcome = answer.getValue();
      for (Valuation valuation : outcome.valuationsMet()) {
        List<String> row = new ArrayList<>(List.of(answer.getKey().toString()));
        row.add(outcome.verdict().name().toLowerCase(Locale.ROOT));
        if (optimised) {
          row.add(outcome.optimum() == null ? "" : OutcomeText.describe(outcome.optimum()));
        }
        parameters.forEach(name -> row.add(valuation.has(name) ? "" + valuation.get(name) : ""));
        if (defeated) {
          row.add(outcome.defeatedBy() == null ? "" : outcome.defeatedBy().toString());
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
