package magpie.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import magpie.formats.Exhibits;
import magpie.model.Valuation;
import magpie.problems.Outcome;
import magpie.problems.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontPlotTest {
  private static String plot(Verdict verdict, List<String> parameters, long[]... points)
      throws IOException {
    List<Outcome.Point> front = new ArrayList<>();
    for (long[] point : points) {
      Valuation valuation = Valuation.EMPTY;
      for (int i = 0; i < point.length; i++) {
        valuation = valuation.with(parameters.get(i), point[i]);
      }
      front.add(new Outcome.Point(valuation, null));
    }
    StringBuilder svg = new StringBuilder();
    Outcome outcome = new Outcome(verdict, null, null, null, null, front, null, null, List.of());
    FrontPlot.write(outcome, Exhibits.specification("F<=e@energy p & F<=t@time p"), null, svg);
    return svg.toString();
  }

  /** The given coordinate of each point. */
  private static List<Double> places(String svg, String attribute) {
    return Pattern.compile(attribute + "=\"([^\"]*)\"")
        .matcher(svg)
        .results()
        .map(place -> Double.valueOf(place.group(1)))
        .toList();
  }

  @Test
  void twoParametersAreDrawnToScale() throws Exception {
    String svg =
        plot(
            Verdict.REALIZABLE,
            List.of("e", "t"),
            new long[] {2, 9},
            new long[] {4, 6},
            new long[] {8, 0});
    assertTrue(
        Exhibits.textsOfSvg(svg)
            .containsAll(List.of("e (energy)", "t (time)", "(2, 9)", "(4, 6)", "(8, 0)")));
    List<Double> xs = places(svg, "cx");
    List<Double> ys = places(svg, "cy");
    assertTrue(xs.get(0) < xs.get(1) && ys.get(0) < ys.get(1));
    assertEquals(2 * (xs.get(1) - xs.get(0)), xs.get(2) - xs.get(1), 0.3);
    assertEquals(2 * (ys.get(1) - ys.get(0)), ys.get(2) - ys.get(1), 0.3);
  }

  @Test
  void frontThatWasCutShortSaysSoAndItsStairsAreDashed() throws Exception {
    for (Verdict verdict : List.of(Verdict.REALIZABLE, Verdict.UNKNOWN)) {
      String svg = plot(verdict, List.of("e", "t"), new long[] {2, 9}, new long[] {4, 6});
      assertEquals(verdict == Verdict.UNKNOWN, svg.contains("Incomplete Pareto front"));
      assertEquals(verdict == Verdict.UNKNOWN, svg.contains("stroke-dasharray"));
    }
  }

  @Test
  void ticksAreRoundAndCloseToLargeValues() throws Exception {
    String svg =
        plot(Verdict.REALIZABLE, List.of("e", "t"), new long[] {1013, 9}, new long[] {1077, 6});
    assertEquals(
        List.of("1080", "1070", "1060", "1050", "1040", "1030", "1020", "1010"),
        Exhibits.textsOfSvg(svg).stream().filter(text -> text.matches("\\d{4}")).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7})
  void extremeValuesStayInsideAndNamesStayText(int parameters) throws Exception {
    long[] first = new long[parameters];
    long[] second = new long[parameters];
    Arrays.setAll(first, i -> i % 2 == 0 ? 0 : 1L << 62);
    Arrays.setAll(second, i -> (1L << 62) - first[i]);
    String svg = plot(Verdict.REALIZABLE, Exhibits.AWKWARD_NAMES, first, second);
    assertTrue(Exhibits.textsOfSvg(svg).containsAll(Exhibits.AWKWARD_NAMES.subList(0, parameters)));
    assertEquals(parameters == 2 ? 2 : 2 * parameters, places(svg, "cx").size());
    assertTrue(places(svg, "cx").stream().allMatch(x -> 0 < x && x < 640));
    assertTrue(places(svg, "cy").stream().allMatch(y -> 0 < y && y < 420));
  }
}
