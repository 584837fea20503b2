package magpie.checking.bounds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import magpie.checking.BuchiProduct;
import magpie.checking.systems.TransitionSystem;
import magpie.graph.Components;
import magpie.graph.Digraph;
import magpie.graph.Paths;
import magpie.model.traces.Lasso;
import magpie.support.Costs;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Büchi acceptance in a product with one monotone counter, without listing the counter's values. A
 * vertex's <em>reserve</em> sums up the values with which an accepting path starts there; a greater
 * one allows more. The reserves are the usual nested fixed point.
 */
final class CounterBuchiEmptiness {
  /** A loop that would be longer than this when spelled out stays a loop. */
  private static final long LONGEST_UNROLLING = 100_000;

  /** What a counter demands of the edges. */
  @FunctionalInterface
  interface Rule {
    /** The reserve before an edge, or {@link Amounts#NONE}, given a reserve after it. */
    long before(int edge, long after);
  }

  /** Why a reserve rose: an edge, and the reason for what came after it unless the edge accepts. */
  private record Reason(int edge, boolean pumps, @Nullable Reason next) {}

  private final BuchiProduct product;
  private final Job job;
  private final Digraph graph;
  private final Digraph reversed;
  private final int[] forward;
  private final Digraph members;
  private final int[] component;
  private final BitSet pumpable = new BitSet();
  private final BitSet acceptingWithin = new BitSet();
  private final BitSet inner = new BitSet();

  /** The accepting edges that lie on a cycle but within no component. */
  private final BitSet accepting = new BitSet();

  private long[] reserves = {};
  private @Nullable Reason @Nullable [] reasons;

  /** Components whose reserve has risen, by round and then by number. */
  private final LongHeapPriorityQueue agenda = new LongHeapPriorityQueue();

  private final BitSet onAgenda = new BitSet();
  private long current;

  /**
   * Prepares for rules that share some edges.
   *
   * @param adding edges that just add their amount to a reserve; each of their strongly connected
   *     components has one reserve
   */
  CounterBuchiEmptiness(BuchiProduct product, IntPredicate adding, Job job) {
    this.product = product;
    this.job = job;
    graph = product.graph();
    forward = new int[graph.edges()];
    reversed = graph.reversed(forward);
    component = Components.of(graph, adding, job);
    int[] oneEach = new int[component.length + 1];
    Arrays.setAll(oneEach, vertex -> vertex);
    members = new Digraph(component.length, oneEach, component).reversed();
    int[] lasting = Components.of(graph, edge -> true, job);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      job.charge();
      int own = component[vertex];
      for (int edge = graph.first(vertex); edge < graph.end(vertex); edge++) {
        if (component[graph.target(edge)] == own && adding.test(edge)) {
          inner.set(edge);
          if (accepts(edge)) {
            acceptingWithin.set(own);
          }
          if (product.amount(edge) > 0) {
            pumpable.set(own);
          }
        } else if (accepts(edge) && lasting[vertex] == lasting[graph.target(edge)]) {
          accepting.set(edge);
        }
      }
    }
  }

  private boolean accepts(int edge) {
    return (product.marks(edge) & BuchiProduct.ACCEPTING) != 0;
  }

  /** Whether an accepting path from the product's first vertex keeps to the rule. */
  boolean hasPath(Rule rule) {
    long[] assumed = new long[graph.vertices()];
    Arrays.fill(assumed, Amounts.UNBOUNDED);
    while (true) {
      reachAcceptingEdges(assumed, rule);
      boolean found = reserves[component[0]] != Amounts.NONE;
      if (!found || Arrays.equals(reserves, assumed)) {
        return found;
      }
      assumed = reserves;
    }
  }

  /** Finds the reserves of paths up to an accepting edge, after which the assumed ones hold. */
  private void reachAcceptingEdges(long[] assumed, Rule rule) {
    reserves = new long[assumed.length];
    Arrays.fill(reserves, Amounts.NONE);
    // An earlier call may have been stopped midway.
    agenda.clear();
    onAgenda.clear();
    current = 0;
    acceptingWithin.stream().forEach(own -> raise(own, Amounts.UNBOUNDED, -1, -1));
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      job.charge();
      for (int edge = graph.first(vertex); edge < graph.end(vertex); edge++) {
        if (accepting.get(edge) && assumed[component[graph.target(edge)]] != Amounts.NONE) {
          raise(
              component[vertex],
              rule.before(edge, assumed[component[graph.target(edge)]]),
              edge,
              -1);
        }
      }
    }
    while (!agenda.isEmpty()) {
      current = agenda.dequeueLong();
      int own = (int) current;
      onAgenda.clear(own);
      for (int member = members.first(own); member < members.end(own); member++) {
        int vertex = members.target(member);
        for (int back = reversed.first(vertex); back < reversed.end(vertex); back++) {
          job.charge();
          int edge = forward[back];
          if (!inner.get(edge) && !accepting.get(edge)) {
            raise(component[reversed.target(back)], rule.before(edge, reserves[own]), edge, own);
          }
        }
      }
    }
  }

  private void raise(int own, long reserve, int edge, int next) {
    if (reserve <= reserves[own]) {
      return;
    }
    boolean pumps = pumpable.get(own) && reserve != Amounts.UNBOUNDED;
    reserves[own] = pumps ? Amounts.UNBOUNDED : reserve;
    if (reasons != null) {
      reasons[own] = new Reason(edge, pumps, next < 0 ? null : reasons[next]);
    }
    if (!onAgenda.get(own)) {
      onAgenda.set(own);
      // Adding edges lead downwards, so one round upwards settles a whole stretch of them.
      long round = (current >>> 32) + (own < (int) current ? 1 : 0);
      agenda.enqueue(round << 32 | own);
    }
  }

  /** Such a path, which must exist. Its loops spend more than the bound. */
  Lasso<TransitionSystem.Step> path(Rule rule, long bound) {
    @Nullable Reason[] why = new Reason[graph.vertices()];
    reasons = why;
    hasPath(rule);
    List<Lasso.Item<TransitionSystem.Step>> items = new ArrayList<>();
    Map<Integer, Integer> begunAt = new HashMap<>();
    int vertex = 0;
    while (begunAt.putIfAbsent(vertex, items.size()) == null) {
      for (Reason reason = why[component[vertex]]; reason != null; reason = reason.next()) {
        if (reason.edge() < 0) {
          return new Lasso<>(items, steps(cycle(vertex, this::accepts)));
        }
        if (reason.pumps()) {
          items.addAll(pumped(cycle(vertex, edge -> product.amount(edge) > 0), bound));
        }
        int exit = reason.edge();
        items.addAll(
            steps(
                Paths.shortest(
                    graph,
                    vertex,
                    edge -> edge == exit || inner.get(edge),
                    edge -> edge == exit,
                    job)));
        vertex = graph.target(exit);
      }
    }
    int knot = Objects.requireNonNull(begunAt.get(vertex));
    return new Lasso<>(items.subList(0, knot), items.subList(knot, items.size()));
  }

  private IntArrayList cycle(int vertex, IntPredicate wanted) {
    IntArrayList cycle = Paths.shortest(graph, vertex, inner::get, wanted, job);
    int at = graph.target(cycle.topInt());
    if (at != vertex) {
      cycle.addAll(
          Paths.shortest(graph, at, inner::get, edge -> graph.target(edge) == vertex, job));
    }
    return cycle;
  }

  private List<Lasso.Item<TransitionSystem.Step>> pumped(IntArrayList loop, long bound) {
    long times = bound / loop.intStream().mapToLong(product::amount).reduce(0, Costs::add) + 1;
    List<Lasso.Item<TransitionSystem.Step>> body = steps(loop);
    return Costs.multiply(times, loop.size()) > LONGEST_UNROLLING
        ? List.of(new Lasso.Repeat<>(body))
        : Collections.nCopies((int) times, body).stream().flatMap(List::stream).toList();
  }

  private List<Lasso.Item<TransitionSystem.Step>> steps(IntArrayList edges) {
    return edges
        .intStream()
        .<Lasso.Item<TransitionSystem.Step>>mapToObj(edge -> new Lasso.Step<>(product.step(edge)))
        .toList();
  }
}
