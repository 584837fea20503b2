package magpie.checking.systems;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import magpie.graph.Components;
import magpie.graph.Digraph;
import magpie.graph.Paths;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.Arena;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** A graph whose paths from the start spell words. Every vertex has an edge. */
public abstract class TransitionSystem {
  private final Digraph graph;
  private final int start;
  private @Nullable BitSet reachable;
  private int @Nullable [] components;

  /**
   * One step of a path.
   *
   * @param holding those atoms that the edge leaves open and that are true
   */
  public record Step(int edge, Set<Formula> holding) {
    Set<String> atoms() {
      return holding.stream()
          .filter(atom -> atom.is(Kind.ATOM))
          .map(Formula::name)
          .collect(Collectors.toSet());
    }
  }

  TransitionSystem(Digraph graph, int start) {
    this.graph = graph;
    this.start = start;
  }

  /** The plays of an arena, whoever owns its vertices. */
  public static TransitionSystem of(Arena arena) {
    return new ArenaSystem(arena);
  }

  /** The plays that a strategy allows. */
  public static TransitionSystem of(Strategy strategy) {
    return strategy instanceof ArenaStrategy onArena
        ? new ArenaSystem(onArena)
        : new MachineSystem((SignalMachine) strategy);
  }

  /** All words over these atoms. */
  public static TransitionSystem allWords(List<String> atoms) {
    return new AllWords(atoms);
  }

  public final Digraph graph() {
    return graph;
  }

  public final BitSet onlyStart() {
    BitSet sources = new BitSet();
    sources.set(start);
    return sources;
  }

  public final synchronized BitSet reachable(Job job) {
    if (reachable == null) {
      reachable = Paths.reachable(graph, onlyStart(), job);
    }
    return reachable;
  }

  public final synchronized int[] components(Job job) {
    if (components == null) {
      components = Components.of(graph, edge -> true, job);
    }
    return components;
  }

  /** The edges as far as the formula can tell them apart. */
  public abstract Letters letters(Formula formula, Job job);

  /** Whether an edge stands for many letters. */
  public boolean hasOpenLetters() {
    return true;
  }

  /** What each edge spends, for a meter that stands on the edges; a count depends on the letter. */
  public IntToLongFunction costs(Formula meter) {
    return edge -> 0;
  }

  /** How many Streett conditions the system's own loops must meet. */
  public int fairnessConditions() {
    return 0;
  }

  /** Two bits for each of them, request and response; the same for all edges of one class. */
  public long fairnessMarks(int edge) {
    return 0;
  }

  /** A path in the user's terms. */
  public abstract Trace trace(Lasso<Step> path);
}
