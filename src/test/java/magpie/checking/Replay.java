package magpie.checking;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import magpie.graph.Digraph;
import magpie.logic.Formula;
import magpie.logic.LassoEvaluator;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.Valuation;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;

/** Judges traces by the definitions of the logics alone. */
public final class Replay {
  private Replay() {}

  /** The formula with one value for all of its parameters. */
  public static Formula at(Formula formula, long value) {
    return Parameters.fix(
        formula, Valuation.EMPTY.with(Parameters.of(formula).keySet(), value).values());
  }

  /** Whether the trace, with each loop taken so many times, satisfies the formula. */
  public static boolean satisfies(Trace trace, int times, Formula formula) {
    if (trace instanceof Trace.Play play) {
      List<Integer> edges = steps(play.lasso(), times);
      int loopStart = Lasso.unroll(play.lasso().prefix(), times).size();
      return satisfies(play.arena(), edges, loopStart, formula);
    }
    return LassoEvaluator.holds(formula, trace.spelled(formula, times), Job.unlimited());
  }

  private static <S> List<S> steps(Lasso<S> lasso, int times) {
    List<S> steps = Lasso.unroll(lasso.prefix(), times);
    steps.addAll(Lasso.unroll(lasso.cycle(), times));
    return steps;
  }

  private static boolean satisfies(
      Arena arena, List<Integer> edges, int loopStart, Formula formula) {
    Digraph graph = arena.graph();
    List<Lasso.Item<Integer>> steps = new ArrayList<>();
    int vertex = arena.start();
    for (int edge : edges) {
      assertEquals(vertex, graph.source(edge), "the steps form a path");
      steps.add(new Lasso.Step<>(edge));
      vertex = graph.target(edge);
    }
    assertEquals(graph.source(edges.get(loopStart)), vertex, "the cycle closes");
    Lasso<Integer> lasso =
        new Lasso<>(steps.subList(0, loopStart), steps.subList(loopStart, steps.size()));
    return LassoEvaluator.holds(
        formula, new Trace.Play(arena, lasso).spelled(formula, 1), Job.unlimited());
  }

  /** Whether every lasso of at most so many steps satisfies the formula. */
  public static boolean allShortPlaysSatisfy(Arena arena, int length, Formula formula) {
    return allSatisfy(arena, new ArrayList<>(), arena.start(), length, formula);
  }

  private static boolean allSatisfy(
      Arena arena, List<Integer> path, int vertex, int length, Formula formula) {
    Digraph graph = arena.graph();
    boolean all = true;
    for (int i = 0; i < path.size() && all; i++) {
      all = graph.source(path.get(i)) != vertex || satisfies(arena, path, i, formula);
    }
    for (int edge = graph.first(vertex);
        edge < graph.end(vertex) && all && path.size() < length;
        edge++) {
      path.add(edge);
      all = allSatisfy(arena, path, graph.target(edge), length, formula);
      path.remove(path.size() - 1);
    }
    return all;
  }
}
