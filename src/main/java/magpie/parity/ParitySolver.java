package magpie.parity;

import magpie.graph.Digraph;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Solves parity games. Zielonka's algorithm needs the least memory and is quickest on most games.
 * Where it stalls, tangle learning takes turns with it, and the first to finish gives the answer.
 * Turns are counted in units of work, so the same game always gets the same solution.
 */
public final class ParitySolver {
  /** Passes over a subgame before it is sorted into components. */
  static final int PATIENCE = 8;

  /** A recursion no deeper than this seldom stalls, so it has a long head start. */
  private static final int SHALLOW = 12;

  private static final int SHALLOW_HEAD_START = 256;
  private static final int DEEP_HEAD_START = 4;

  /** Tangle learning is dropped when its tangles are this many times the size of the game. */
  private static final int TANGLE_ROOM = 2;

  private static final int LEAST_TANGLE_ROOM = 1 << 23;

  private ParitySolver() {}

  public static Solution solve(ParityGame game, Job job) {
    Digraph reversed = game.graph().reversed();
    long pass = (long) reversed.vertices() + reversed.edges();
    Zielonka zielonka = new Zielonka(game, reversed, PATIENCE, job);
    Solution solution = zielonka.step();
    while (solution == null && zielonka.work() <= pass * headStart(zielonka)) {
      solution = zielonka.step();
    }
    if (solution == null) {
      long room = Math.max(LEAST_TANGLE_ROOM, TANGLE_ROOM * pass);
      solution = race(zielonka, new TangleLearning(game, reversed, job), room);
    }
    while (solution == null) {
      solution = zielonka.step();
    }
    return solution;
  }

  private static int headStart(Zielonka zielonka) {
    return zielonka.greatestDepth() > SHALLOW ? DEEP_HEAD_START : SHALLOW_HEAD_START;
  }

  /** The first solution, or null if the tangles outgrow their room before there is one. */
  static @Nullable Solution race(Zielonka zielonka, TangleLearning tangles, long room) {
    Solution solution = null;
    while (solution == null && tangles.stored() <= room) {
      solution = tangles.work() < zielonka.work() ? tangles.step() : zielonka.step();
    }
    return solution;
  }
}
