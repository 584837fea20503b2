package magpie.checking.systems;

import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import magpie.automata.Alphabet;
import magpie.automata.EdgeLetters;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.Arena;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;

/** An arena, or a strategy's positions on it. */
final class ArenaSystem extends TransitionSystem {
  private final Arena arena;
  private final IntUnaryOperator vertexOf;
  private final IntUnaryOperator edgeOf;

  ArenaSystem(Arena arena) {
    super(arena.graph(), arena.start());
    this.arena = arena;
    vertexOf = IntUnaryOperator.identity();
    edgeOf = IntUnaryOperator.identity();
  }

  ArenaSystem(ArenaStrategy strategy) {
    super(strategy.moves(), 0);
    arena = strategy.arena();
    int[] vertices = strategy.vertexOf();
    int[] edges = strategy.edgeOf();
    vertexOf = position -> vertices[position];
    edgeOf = move -> edges[move];
  }

  @Override
  public Letters letters(Formula formula, Job job) {
    Alphabet alphabet = new Alphabet(cost -> false, job);
    EdgeLetters read = EdgeLetters.of(arena, graph(), vertexOf, edgeOf, formula, alphabet);
    return new Letters(alphabet, read.letterOf(), read.letters());
  }

  @Override
  public boolean hasOpenLetters() {
    return false;
  }

  @Override
  public IntToLongFunction costs(Formula meter) {
    if (!meter.is(Kind.COST)) {
      return super.costs(meter);
    }
    long[] costs = arena.costs(meter.name());
    return edge -> costs[edgeOf.applyAsInt(edge)];
  }

  @Override
  public Trace trace(Lasso<Step> path) {
    return new Trace.Play(arena, path.map(step -> edgeOf.applyAsInt(step.edge())).shortened());
  }
}
