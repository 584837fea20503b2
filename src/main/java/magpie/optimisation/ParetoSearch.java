package magpie.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import magpie.model.Valuation;
import magpie.support.Costs;
import magpie.support.Dominance;
import magpie.support.Job;

/**
 * All least valuations, by Valk and Jantzen's method ("The Residue of Vector Sets"). The valuations
 * above no known point form finitely many boxes, each with some parameters limited and the others
 * free. A box that holds a yes gives a new point, and the front is complete when none does.
 */
final class ParetoSearch<W> {
  private final Question<W> question;
  private final Probes<W> probes;
  private final List<String> growing;
  private final Job job;
  private final List<Answer<W>> points = new ArrayList<>();

  ParetoSearch(Question<W> question, Probes<W> probes, List<String> growing, Job job) {
    this.question = question;
    this.probes = probes;
    this.growing = growing;
    this.job = job;
  }

  /** Reports the points so far, in lexicographic order, whenever there is a new one. */
  void explore(Consumer<List<Answer<W>>> report) {
    List<Valuation> boxes = new ArrayList<>(List.of(Valuation.EMPTY));
    while (!boxes.isEmpty()) {
      Valuation box = boxes.get(0);
      Answer<W> answer = probes.ask(box);
      if (answer == null) {
        boxes.remove(0);
      } else {
        Answer<W> point = leastBelow(answer);
        points.add(point);
        points.sort((a, b) -> Arrays.compare(coordinates(a), coordinates(b)));
        report.accept(List.copyOf(points));
        boxes = without(point.valuation(), boxes);
      }
    }
  }

  private Answer<W> leastBelow(Answer<W> start) {
    Answer<W> least =
        new Tightening<>(probes, job).lower(start, growing, "point " + (points.size() + 1) + ": ");
    if (least.valuation().values().containsValue(Costs.SATURATED)) {
      throw Search.beyondLargest();
    }
    return question.witnessed(least);
  }

  /** The greatest boxes that cover what the given ones hold outside a point's upward closure. */
  private List<Valuation> without(Valuation point, List<Valuation> boxes) {
    List<Valuation> kept = new ArrayList<>();
    Set<Valuation> cut = new LinkedHashSet<>();
    for (Valuation box : boxes) {
      if (!isWithin(point, box)) {
        kept.add(box);
        continue;
      }
      for (String name : growing) {
        if (point.get(name) > 0) {
          cut.add(box.with(name, point.get(name) - 1));
        }
      }
    }
    for (Valuation box : cut) {
      job.spend(kept.size());
      Dominance.add(box, kept, (outer, inner) -> isWithin(inner, outer));
    }
    return kept;
  }

  private static boolean isWithin(Valuation inner, Valuation box) {
    return box.values().keySet().stream()
        .allMatch(name -> inner.has(name) && inner.get(name) <= box.get(name));
  }

  private long[] coordinates(Answer<W> point) {
    return growing.stream().mapToLong(point.valuation()::get).toArray();
  }
}
