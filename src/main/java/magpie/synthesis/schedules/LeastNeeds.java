package magpie.synthesis.schedules;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import magpie.logic.Formula;
import magpie.support.Costs;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Budgets that are too small whatever the system does: a request needs the cheapest way to its
 * answer, and k requests on one meter the cheapest way to any k answers. Once a search has shown
 * that it is worth the work, they need the cheapest way to their own answers.
 */
final class LeastNeeds {
  /** Some responses on one meter, and what 1, 2, ... answers to them cost from each vertex. */
  private record Group(long members, List<long[]> costs) {}

  /** Tours get this many units of work for each that the search does. */
  private static final int TOURS_PER_SEARCH = 4;

  private final RushHour graph;
  private final Job job;
  private final List<Group> groups = new ArrayList<>();
  private final boolean[] demanded;

  /** For sets of responses on one meter, what answering each of them costs from each vertex. */
  private final Long2ObjectMap<long[]> tours = new Long2ObjectOpenHashMap<>();

  private final long began;
  private long moves;
  private long spentOnTours;

  LeastNeeds(RushHour graph, Job job) {
    this.graph = graph;
    this.job = job;
    demanded = new boolean[graph.responses.size()];
    Map<Formula, Long> byMeter = new LinkedHashMap<>();
    for (int i = 0; i < demanded.length; i++) {
      demanded[i] = graph.demandsAnswer(i);
      groups.add(group(1L << i));
      byMeter.merge(graph.responses.get(i).meter(), 1L << i, Long::sum);
    }
    byMeter.values().forEach(members -> groups.add(group(members)));
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      moves += graph.moves(vertex).size();
    }
    began = job.work();
  }

  private Group group(long members) {
    List<long[]> costs = new ArrayList<>();
    while (costs.size() < Long.bitCount(members)) {
      costs.add(
          cheapest(
              members,
              answered -> {
                int left = costs.size() + 1 - Long.bitCount(answered);
                return left <= 0 ? null : costs.get(left - 1);
              }));
    }
    return new Group(members, costs);
  }

  private long @Nullable [] tourIfAffordable(long members) {
    long before = job.work();
    long credit = TOURS_PER_SEARCH * (before - began - spentOnTours) - spentOnTours;
    if (Costs.multiply(1L << Long.bitCount(members), moves) > credit) {
      return tours.get(members);
    }
    long[] tour = tour(members);
    spentOnTours += job.work() - before;
    return tour;
  }

  /** The recurrence of Held and Karp. */
  private long[] tour(long members) {
    long[] least = tours.get(members);
    if (least == null) {
      least = cheapest(members, answered -> answered == members ? null : tour(members & ~answered));
      tours.put(members, least);
    }
    return least;
  }

  /**
   * The least cost from each vertex of a task that only answers to some responses bring nearer.
   *
   * @param rest the same for what is left after some of those answers, or null if that is nothing
   */
  private long[] cheapest(long members, LongFunction<long @Nullable []> rest) {
    int meter = Long.numberOfTrailingZeros(members);
    long[] least = new long[graph.size()];
    Arrays.fill(least, demanded[meter] ? Costs.SATURATED : 0);
    for (boolean lowered = true; lowered; ) {
      lowered = false;
      for (int vertex = least.length - 1; vertex >= 0; vertex--) {
        for (RushHour.Move move : graph.moves(vertex)) {
          job.charge();
          long answered = move.answered() & members;
          long[] later = answered == 0 ? least : rest.apply(answered);
          long cost = later == null ? 0 : Costs.add(move.costs()[meter], later[move.target()]);
          lowered |= cost < least[vertex];
          least[vertex] = Math.min(least[vertex], cost);
        }
      }
    }
    return least;
  }

  /** The cheapest way to a response's answer. */
  long distance(int vertex, int response) {
    return groups.get(response).costs.get(0)[vertex];
  }

  /**
   * Budgets no smaller than these with which the vertex is lost too, or null if none is evident.
   */
  long @Nullable [] hopelessAbove(int vertex, long[] budgets) {
    for (Group group : groups) {
      long open = group.members & graph.pending(vertex);
      long urgent = 0;
      for (int answers = 1; urgent != open; answers++) {
        int next = -1;
        for (long left = open & ~urgent; left != 0; left &= left - 1) {
          int i = Long.numberOfTrailingZeros(left);
          next = next < 0 || budgets[i] < budgets[next] ? i : next;
        }
        urgent |= 1L << next;
        long[] tour = tourIfAffordable(urgent);
        long needed = (tour != null ? tour : group.costs.get(answers - 1))[vertex];
        if (budgets[next] < needed) {
          long[] hopeless = new long[budgets.length];
          for (int i = 0; i < hopeless.length; i++) {
            hopeless[i] = (urgent >> i & 1) != 0 ? needed - 1 : Costs.SATURATED;
          }
          return hopeless;
        }
      }
    }
    return null;
  }
}
