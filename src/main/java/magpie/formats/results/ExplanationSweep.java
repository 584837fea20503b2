package magpie.formats.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import magpie.formats.text.DisplayName;
import magpie.model.Statement;
import magpie.problems.explain.Explanation;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** An explanation for each value of a sweep. The table names statements by their lines. */
public record ExplanationSweep(String swept, Map<Long, Explanation> answers) {

  /**
   * Writes into an object that the caller has opened.
   *
   * @param reason why the sweep was cut short, if it was
   */
  public void writeFields(@Nullable String reason, JsonGenerator json, Job job) throws IOException {
    if (reason != null) {
      json.writeStringField("verdict", "unknown");
      json.writeStringField("reason", reason);
    }
    SweepReport.writeSweep(swept, answers, ExplanationJson::writeFields, json, job);
  }

  public void writeText(Appendable out) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(DisplayName.printable(swept), "verdict", "conflict", "vacuous", "unneeded"));
    answers.forEach(
        (value, why) ->
            rows.add(
                List.of(
                    value.toString(),
                    why.verdict().name().toLowerCase(Locale.ROOT),
                    lines(why.conflict().stream().map(quote -> quote.part().line())),
                    why.vacuous() == null ? "" : why.vacuous() ? "yes" : "no",
                    why.unneeded() == null
                        ? ""
                        : lines(why.unneeded().stream().map(Statement::line)))));
    Columns.write(rows, out);
  }

  private static String lines(Stream<Integer> numbers) {
    List<String> all = numbers.distinct().map(String::valueOf).toList();
    return all.isEmpty() ? "" : (all.size() == 1 ? "line " : "lines ") + String.join(", ", all);
  }
}
