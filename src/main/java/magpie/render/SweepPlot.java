package magpie.render;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import magpie.formats.text.CostNames;
import magpie.model.Arena;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.optimisation.Interval;
import magpie.problems.Outcome;
import magpie.problems.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Plots the answers of a sweep as SVG: a line for the optimum, or else one for each parameter. A
 * value without a number to show has a mark for its verdict on the horizontal axis.
 */
public final class SweepPlot {
  private static final String OPTIMUM = "optimum";
  private static final int MOST_POINTS_LABELLED = 24;

  private final String swept;
  private final SortedMap<Long, Outcome> answers;

  /** For each line's name, its height at those values that have one. */
  private final Map<String, Map<Long, Long>> lines = new TreeMap<>();

  /** The marks in use, each with its meaning. */
  private final Map<String, String> key = new TreeMap<>();

  private SweepPlot(String swept, SortedMap<Long, Outcome> answers) {
    this.swept = swept;
    this.answers = answers;
    answers.forEach(
        (value, outcome) -> {
          Map<String, Long> heights = heights(outcome);
          heights.forEach(
              (name, height) ->
                  lines.computeIfAbsent(name, n -> new TreeMap<>()).put(value, height));
          if (heights.isEmpty()) {
            key.put(mark(outcome), meaning(outcome));
          }
        });
  }

  /**
   * Plots at least one answer.
   *
   * @param swept the parameter or constant whose values are the keys of the answers
   * @param specification with the arena, tells which cost function each parameter bounds
   */
  public static void write(
      String swept,
      Map<Long, Outcome> answers,
      Specification specification,
      @Nullable Arena arena,
      Appendable out)
      throws IOException {
    new SweepPlot(swept, new TreeMap<>(answers)).write(new CostNames(specification, arena), out);
  }

  /** An optimum that a timeout left open has no height, so that it is not taken for exact. */
  private Map<String, Long> heights(Outcome outcome) {
    Interval optimum = outcome.optimum();
    if (!outcome.verdict().isYes() || (optimum != null && optimum.isUnbounded())) {
      return Map.of();
    }
    if (optimum != null) {
      return Map.of(OPTIMUM, optimum.low());
    }
    Map<String, Long> least = new TreeMap<>();
    for (Valuation valuation : outcome.valuationsMet()) {
      valuation.values().forEach((name, value) -> least.merge(name, value, Math::min));
    }
    least.remove(swept);
    return least;
  }

  private static String mark(Outcome outcome) {
    if (outcome.verdict().isYes()) {
      return outcome.optimum() == null ? "✓" : "∞";
    }
    return outcome.verdict().isNo() ? "×" : "?";
  }

  private static String meaning(Outcome outcome) {
    return outcome.verdict().isYes() && outcome.optimum() != null
        ? "unbounded"
        : outcome.verdict().name().toLowerCase(Locale.ROOT);
  }

  private void write(CostNames costs, Appendable out) throws IOException {
    List<String> explanation = new ArrayList<>();
    key.forEach((mark, meaning) -> explanation.add(mark + " " + meaning));
    Svg svg = Chart.titled(subject() + " for each " + swept, String.join(", ", explanation), out);
    Chart chart =
        new Chart(
            Axis.covering(answers.firstKey(), answers.lastKey()),
            Axis.forBounds(
                lines.values().stream()
                    .flatMap(line -> line.values().stream())
                    .mapToLong(Long::longValue)
                    .summaryStatistics()));
    chart.drawAxes(costs.label(swept), lines.size() == 1 ? soleLabel(costs) : "", svg);
    int index = 0;
    for (Map.Entry<String, Map<Long, Long>> line : lines.entrySet()) {
      String colour = Svg.colour(index++);
      drawLine(line.getKey(), line.getValue(), colour, chart, svg);
      if (lines.size() > 1) {
        String label = costs.label(line.getKey());
        svg.text(Chart.LEFT + 10, Chart.TOP + 16 * index, "start", label, Svg.fill(colour));
      }
    }
    for (Map.Entry<Long, Outcome> answer : answers.entrySet()) {
      Verdict verdict = answer.getValue().verdict();
      if (heights(answer.getValue()).isEmpty()) {
        String colour = verdict.isYes() ? Svg.GOOD : verdict.isNo() ? Svg.BAD : Svg.FAINT;
        String style = Svg.fill(colour) + " font-size=\"20\"";
        svg.text(
            chart.x(answer.getKey()), Chart.BOTTOM - 6, "middle", mark(answer.getValue()), style);
      }
    }
    svg.end();
  }

  private String subject() {
    if (lines.isEmpty()) {
      return "The verdict";
    }
    if (answers.values().stream().anyMatch(outcome -> outcome.pareto() != null)) {
      return "The least value of each parameter on the front";
    }
    return lines.containsKey(OPTIMUM)
        ? "The optimum"
        : "Bounds that are met, perhaps not the best,";
  }

  private String soleLabel(CostNames costs) {
    String name = Collections.min(lines.keySet());
    return name.equals(OPTIMUM) ? costs.labelOfAllBut(swept, OPTIMUM) : costs.label(name);
  }

  private void drawLine(String name, Map<Long, Long> heights, String colour, Chart chart, Svg svg)
      throws IOException {
    StringBuilder path = new StringBuilder();
    boolean joined = false;
    for (long value : answers.keySet()) {
      Long height = heights.get(value);
      if (height != null) {
        double x = chart.x(value);
        double y = chart.y(height);
        path.append(joined ? 'L' : 'M').append(Svg.point(x, y));
        svg.dot(x, y, colour, swept + " = " + value + ": " + name + " = " + height);
        if (lines.size() == 1 && heights.size() <= MOST_POINTS_LABELLED) {
          svg.text(x + 3, y - 9, "start", height.toString());
        }
      }
      joined = height != null;
    }
    svg.path(path, Svg.stroke(colour, 1.5));
  }
}
