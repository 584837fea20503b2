package magpie.parity;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import magpie.graph.Digraph;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Van Dijk, "Attracting tangles to solve parity games". Each round cuts the game into regions, the
 * attractors of the greatest priorities that are left, and learns the tangles that the opponent can
 * leave only for a higher region. A tangle without an exit is won.
 */
final class TangleLearning {
  private static final int FREE = -1;

  /** A list of the tangles that have a certain exit. */
  private record Exit(Tangle tangle, @Nullable Exit next) {}

  private final Digraph graph;
  private final Digraph reversed;
  private final int[] priorities;
  private final byte[] owners;
  private final Job job;
  private final int[] byFallingPriority;
  private final byte[] winners;
  private final int[] moves;

  /** The solved vertices, then the regions of this round. The last region is its own queue. */
  private final int[] queue;

  /** Each vertex's place in the queue, or {@link #FREE}. */
  private final int[] places;

  private final int[] unsolvedSuccessors;
  private final int[] freeSuccessors;
  private final @Nullable Exit[] exits;
  private final List<Tangle> tangles = new ArrayList<>();
  private final List<Tangle> dominions = new ArrayList<>();
  private final TangleSearch search;
  private int solvedEnd;
  private int tail;
  private long stored;
  private long work;

  TangleLearning(ParityGame game, Digraph reversed, Job job) {
    this.reversed = reversed;
    this.job = job;
    graph = game.graph();
    priorities = game.priorities();
    owners = game.owners();
    int size = graph.vertices();
    byFallingPriority = sortByFallingPriority(priorities, size);
    winners = new byte[size];
    moves = new int[size];
    queue = new int[size];
    places = new int[size];
    Arrays.fill(places, FREE);
    unsolvedSuccessors = new int[size];
    Arrays.setAll(unsolvedSuccessors, graph::degree);
    freeSuccessors = new int[size];
    exits = new Exit[size];
    search = new TangleSearch(game, places, moves, job);
  }

  private static int[] sortByFallingPriority(int[] priorities, int size) {
    int[] keys = new int[size];
    int[] vertices = new int[size];
    for (int vertex = 0; vertex < size; vertex++) {
      keys[vertex] = -priorities[vertex];
      vertices[vertex] = vertex;
    }
    IntArrays.radixSort(keys, vertices);
    return vertices;
  }

  /** Does a few passes over the game at most, and returns the solution if that completes it. */
  @Nullable Solution step() {
    long before = job.work();
    clearRegions();
    search.forget();
    int next = 0;
    while (tail < queue.length) {
      next = addRegion(next);
    }
    if (!dominions.isEmpty()) {
      settleDominions();
    }
    work += job.work() - before;
    return solvedEnd == queue.length ? Solution.withoutLosersMoves(winners, moves, owners) : null;
  }

  /** The units of work that the steps have taken so far. */
  long work() {
    return work;
  }

  /** How many members and exits have been learnt. */
  long stored() {
    return stored;
  }

  private void clearRegions() {
    while (tail > solvedEnd) {
      places[queue[--tail]] = FREE;
    }
    System.arraycopy(unsolvedSuccessors, 0, freeSuccessors, 0, queue.length);
    for (Tangle tangle : tangles) {
      tangle.freeExits = tangle.unsolvedExits;
    }
    job.spend(queue.length + (long) tangles.size());
  }

  /**
   * Makes a region of the greatest free priorities, from an index on, and returns the next index.
   */
  private int addRegion(int from) {
    int begin = tail;
    int next = from;
    int player = 0;
    for (; next < queue.length; next++) {
      int vertex = byFallingPriority[next];
      if (places[vertex] == FREE) {
        if (tail > begin && (priorities[vertex] & 1) != player) {
          break;
        }
        player = priorities[vertex] & 1;
        add(vertex, vertex);
      }
    }
    int topEnd = tail;
    attract(player, begin);
    for (int place = begin; place < topEnd; place++) {
      moves[queue[place]] = nearestSuccessor(queue[place], begin);
    }
    for (int place = begin; place < topEnd; place++) {
      int[] members = search.bottomComponent(queue[place], player, begin);
      if (members.length > 0) {
        learn(player, members, begin);
      }
    }
    return next;
  }

  /** The successor that is earliest in the last region, or else a free one. */
  private int nearestSuccessor(int vertex, int regionBegin) {
    int nearest = tail;
    int free = vertex;
    for (int edge = graph.first(vertex); edge < graph.end(vertex); edge++) {
      int place = places[graph.target(edge)];
      if (place >= regionBegin) {
        nearest = Math.min(nearest, place);
      } else if (place == FREE) {
        free = graph.target(edge);
      }
    }
    job.spend(graph.degree(vertex));
    return nearest < tail ? queue[nearest] : free;
  }

  private void attract(int player, int begin) {
    for (int head = begin; head < tail; head++) {
      int target = queue[head];
      for (int edge = reversed.first(target); edge < reversed.end(target); edge++) {
        int vertex = reversed.target(edge);
        if (places[vertex] == FREE && (owners[vertex] == player || --freeSuccessors[vertex] == 0)) {
          add(vertex, target);
        }
      }
      job.spend(1 + reversed.degree(target));
      for (Exit exit = exits[target]; exit != null; exit = exit.next) {
        job.charge();
        Tangle tangle = exit.tangle;
        if (--tangle.freeExits == 0 && tangle.player == player && isIntact(tangle, begin)) {
          add(tangle);
        }
      }
    }
  }

  /** Whether no member of a tangle is solved or in an earlier region. */
  private boolean isIntact(Tangle tangle, int regionBegin) {
    for (int member : tangle.members) {
      job.charge();
      if (places[member] != FREE && places[member] < regionBegin) {
        return false;
      }
    }
    return true;
  }

  private void add(Tangle tangle) {
    for (int i = 0; i < tangle.members.length; i++) {
      if (places[tangle.members[i]] == FREE) {
        add(tangle.members[i], tangle.moves[i]);
      }
    }
  }

  private void add(int vertex, int move) {
    moves[vertex] = move;
    places[vertex] = tail;
    queue[tail++] = vertex;
  }

  private void learn(int player, int[] members, int regionBegin) {
    int[] chosen = new int[members.length];
    IntSet leaving = new IntOpenHashSet();
    for (int i = 0; i < members.length; i++) {
      int member = members[i];
      chosen[i] = moves[member];
      if (owners[member] != player) {
        for (int edge = graph.first(member); edge < graph.end(member); edge++) {
          int place = places[graph.target(edge)];
          if (place >= solvedEnd && place < regionBegin) {
            leaving.add(graph.target(edge));
          }
        }
        job.spend(graph.degree(member));
      }
    }
    Tangle tangle = new Tangle(player, members, chosen, leaving.size());
    if (leaving.isEmpty()) {
      dominions.add(tangle);
      return;
    }
    tangles.add(tangle);
    stored += members.length + leaving.size();
    for (int exit : leaving.toIntArray()) {
      exits[exit] = new Exit(tangle, exits[exit]);
    }
  }

  private void settleDominions() {
    clearRegions();
    for (int player = 0; player < 2; player++) {
      for (Tangle dominion : dominions) {
        if (dominion.player == player) {
          add(dominion);
        }
      }
      attract(player, solvedEnd);
      while (solvedEnd < tail) {
        winners[queue[solvedEnd++]] = (byte) player;
      }
    }
    dominions.clear();
    System.arraycopy(freeSuccessors, 0, unsolvedSuccessors, 0, queue.length);
    for (Tangle tangle : tangles) {
      tangle.unsolvedExits = tangle.freeExits;
    }
  }
}
