package magpie.parity;

import it.unimi.dsi.fastutil.ints.IntIterator;
import java.util.ArrayDeque;
import java.util.Deque;
import magpie.graph.Digraph;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Zielonka's algorithm ("Infinite games on finitely coloured graphs with applications to automata
 * on infinite trees") on a stack of its own. A subgame that takes long is solved component by
 * component, as in Gazda and Willemse, "Zielonka's recursive algorithm: dull, weak and solitaire
 * games and tighter bounds".
 */
final class Zielonka {
  /** What is left to do for the subgame from {@code begin} to {@code end} of the row. */
  private sealed interface Pending {}

  /**
   * A subgame to solve.
   *
   * @param sortedAt the work done when a game that holds this one was last sorted into components
   */
  private record Open(int begin, int end, long sortedAt) implements Pending {}

  /** A subgame that is solved but for its top vertices and their attractor. */
  private record Close(int begin, SubgameStack.Top top, int end, long sortedAt)
      implements Pending {}

  /** A subgame that is solved up to {@code front}, and where its further components end. */
  private record NextComponent(int front, IntIterator cuts) implements Pending {}

  private final SubgameStack row;
  private final Job job;
  private final long patiencePerVertex;
  private final Deque<Pending> tasks = new ArrayDeque<>();
  private long work;
  private int depth;
  private int greatestDepth;

  /**
   * Prepares to solve a game.
   *
   * @param patience how many passes over a subgame may go by before it is sorted into components
   */
  Zielonka(ParityGame game, Digraph reversed, int patience, Job job) {
    this.job = job;
    Digraph graph = game.graph();
    row = new SubgameStack(game, reversed, job);
    patiencePerVertex = patience * (2L + graph.edges() / Math.max(1, graph.vertices()));
    // Most games are over before the first sorting, and so get the shortest ways to their goals.
    open(0, graph.vertices(), patiencePerVertex * graph.vertices());
  }

  /** Does a few passes over the game at most, and returns the solution if that completes it. */
  @Nullable Solution step() {
    long before = job.work();
    Pending task = tasks.poll();
    if (task instanceof Open open) {
      if (work - open.sortedAt > patiencePerVertex * (open.end - open.begin)) {
        IntIterator cuts = row.sortIntoComponents(open.begin, open.end).iterator();
        tasks.push(new NextComponent(open.begin, cuts));
      } else {
        descend(open.begin, open.end, open.sortedAt);
      }
    } else if (task instanceof Close close) {
      ascend(close);
    } else if (task instanceof NextComponent next) {
      enter(next);
    }
    work += job.work() - before;
    return tasks.isEmpty() ? row.solution() : null;
  }

  /** The units of work that the steps have taken so far. */
  long work() {
    return work;
  }

  /** How many alternations of priorities the recursion has met at once. */
  int greatestDepth() {
    return greatestDepth;
  }

  private void open(int begin, int end, long sortedAt) {
    if (begin < end) {
      tasks.push(new Open(begin, end, sortedAt));
    }
  }

  private void descend(int begin, int end, long sortedAt) {
    SubgameStack.Top top = row.attractToTop(begin, end);
    if (top.end() < end) {
      tasks.push(new Close(begin, top, end, sortedAt));
      open(top.end(), end, sortedAt);
      greatestDepth = Math.max(greatestDepth, ++depth);
    }
  }

  /** If the opponent's part of the inner game attracts more, the rest must be solved anew. */
  private void ascend(Close call) {
    depth--;
    // The other vertices have a strategy that avoids the opponent's part, so a top one falls first.
    if (!row.holds(call.top.player(), call.begin, call.top.topEnd())) {
      int opponent = 1 - call.top.player();
      int front = row.gatherWon(opponent, call.begin, call.end);
      open(row.attractToWon(opponent, front, call.end), call.end, call.sortedAt);
    }
  }

  private void enter(NextComponent next) {
    int end = next.cuts.nextInt();
    if (next.cuts.hasNext()) {
      tasks.push(new NextComponent(end, next.cuts));
    }
    int front = row.attractToWon(1, row.attractToWon(0, next.front, end), end);
    if (front < end) {
      descend(front, end, work);
    }
  }
}
