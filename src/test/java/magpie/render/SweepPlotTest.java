package magpie.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import magpie.formats.Exhibits;
import magpie.model.Valuation;
import magpie.optimisation.Interval;
import magpie.problems.Outcome;
import magpie.problems.Verdict;
import org.junit.jupiter.api.Test;

class SweepPlotTest {
  private static String plot(Map<Long, Outcome> answers) throws IOException {
    StringBuilder svg = new StringBuilder();
    SweepPlot.write("a", answers, Exhibits.specification("F<=x@time p & F<=z@fuel p"), null, svg);
    return svg.toString();
  }

  private static Outcome answer(Verdict verdict, Valuation valuation, Interval optimum) {
    return new Outcome(verdict, valuation, null, null, optimum, null, null, null, List.of());
  }

  private static List<String> dots(String svg) {
    return Pattern.compile("<title>(.*)</title>")
        .matcher(svg)
        .results()
        .map(m -> m.group(1))
        .toList();
  }

  @Test
  void onlyExactOptimaAreDotsAndOtherAnswersAreMarked() throws Exception {
    String svg =
        plot(
            Map.of(
                -1L, Outcome.of(Verdict.UNREALIZABLE),
                0L, answer(Verdict.REALIZABLE, null, new Interval(7, 7)),
                1L, answer(Verdict.UNKNOWN, null, new Interval(3, 9)),
                2L, answer(Verdict.REALIZABLE, null, Interval.UNBOUNDED)));
    assertEquals(List.of("a = 0: optimum = 7"), dots(svg));
    List<String> texts = Exhibits.textsOfSvg(svg);
    assertTrue(texts.containsAll(List.of("×", "?", "∞", "-1", "optimum (fuel, time)")), svg);
  }

  @Test
  void withoutAnOptimumEachParameterHasALineThatClaimsNoMore() throws Exception {
    Valuation met = new Valuation(Map.of("a", 4L, "x", 5L, "z", 1L << 62));
    String svg = plot(Map.of(4L, answer(Verdict.REALIZABLE, met, null)));
    assertEquals(List.of("a = 4: x = 5", "a = 4: z = " + (1L << 62)), dots(svg));
    assertTrue(Exhibits.textsOfSvg(svg).containsAll(List.of("x (time)", "z (fuel)")), svg);
    assertTrue(svg.contains("perhaps not the best"), svg);
  }
}
