package magpie.synthesis.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import magpie.logic.Formula;
import magpie.logic.RandomFormulas;
import magpie.logic.rewrite.Simplifier;
import magpie.model.Signals;
import magpie.support.Job;
import org.junit.jupiter.api.Test;

class LeastNeedsTest {
  private static final List<String> OUTPUTS = List.of("a", "b", "c");

  private static RushHour randomGraph(Random random, Job job) {
    RandomFormulas given = new RandomFormulas(random, OUTPUTS, List.of(Formula.STEPS));
    Formula meter = Formula.count(List.of(given.propositional(1), Formula.TRUE), 2, 1);
    List<Formula> guarantees = new ArrayList<>();
    for (int code = 0; code < 4; code++) {
      Formula a = Formula.atom("a");
      Formula b = Formula.atom("b");
      Formula answer =
          Formula.and(code < 2 ? a : Formula.not(a), code % 2 == 0 ? b : Formula.not(b));
      guarantees.add(
          Formula.always(
              Formula.implies(
                  Formula.atom("r"),
                  Formula.until(Formula.TRUE, answer, Formula.atMost(meter, 20)))));
      guarantees.add(Formula.always(Formula.implies(answer, Formula.next(given.propositional(1)))));
    }
    return RushHour.of(
        ResponseGoal.of(Simplifier.simplify(Formula.and(guarantees), job)),
        Stream.of("r", "a", "b", "c").map(Formula::atom).toList(),
        new Signals(List.of("r"), OUTPUTS, false),
        job);
  }

  /** Tries every path. Each step costs something, so they end. */
  private static boolean canAnswer(
      RushHour graph, int vertex, long open, long[] budgets, long spent) {
    for (int i = 0; i < budgets.length; i++) {
      if ((open >> i & 1) != 0 && spent > Math.min(budgets[i], 12)) {
        return false;
      }
    }
    return open == 0
        || graph.moves(vertex).stream()
            .anyMatch(
                move ->
                    canAnswer(
                        graph,
                        move.target(),
                        open & ~move.answered(),
                        budgets,
                        spent + move.costs()[0]));
  }

  @Test
  void toursAreExactForEqualBudgetsAndSoundForAll() {
    int[] verdicts = new int[2];
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Job job = Job.unlimited();
      RushHour graph = randomGraph(random, job);
      LeastNeeds needs = new LeastNeeds(graph, job);
      job.spend(1_000_000);
      for (int vertex = 0; vertex < graph.size(); vertex++) {
        long open = graph.pending(vertex);
        long[] budgets = new long[graph.responses.size()];
        Arrays.fill(budgets, random.nextInt(7));
        boolean possible = canAnswer(graph, vertex, open, budgets, 0);
        assertEquals(possible, needs.hopelessAbove(vertex, budgets) == null, "seed " + seed);
        verdicts[possible ? 1 : 0]++;

        Arrays.setAll(budgets, response -> random.nextInt(7));
        long[] hopeless = needs.hopelessAbove(vertex, budgets);
        assertFalse(
            hopeless != null && canAnswer(graph, vertex, open, hopeless, 0), "seed " + seed);
      }
    }
    assertTrue(verdicts[0] > 30 && verdicts[1] > 30, Arrays.toString(verdicts));
  }
}
