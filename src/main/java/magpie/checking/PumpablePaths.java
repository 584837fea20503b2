package magpie.checking;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import magpie.checking.systems.TransitionSystem;
import magpie.graph.Digraph;
import magpie.graph.Paths;
import magpie.model.traces.Lasso;
import magpie.support.GaveUp;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * The accepting paths of a product on which the ticks of some colours can be pushed arbitrarily far
 * apart, and whose loops are fair (Kupferman, Piterman and Vardi; with costs, Zimmermann).
 *
 * <p>A node is a vertex and the colours that are <em>charged</em>: a loop has pumped their meter
 * since their last tick. A tick uses up the charge. A pump edge charges a colour where a costly
 * cycle has no tick of it. That cycle may tick other colours, and so need inner loops, in which the
 * outer colours stay <em>frozen</em>: they do not tick either.
 *
 * <p>The product watches pairs of conditions: first each colour's tick and costly step, and then
 * the request and response of each fairness condition.
 */
final class PumpablePaths {
  private final BuchiProduct product;
  private final int colours;
  private final long requests;
  private final Job job;
  private final Digraph graph;

  /** Each edge's edge of the product, or for a pump edge the complement of its colour. */
  private final IntUnaryOperator origin;

  private final @Nullable FairComponents[] byFrozen;

  PumpablePaths(BuchiProduct product, int colours, int fairnessConditions, Job job) {
    this.product = product;
    this.colours = colours;
    this.job = job;
    long mask = 0;
    for (int pair = colours; pair < colours + fairnessConditions; pair++) {
      mask |= BuchiProduct.mark(2 * pair);
    }
    requests = mask;
    Digraph plain = product.graph();
    if (colours == 0) {
      graph = plain;
      origin = IntUnaryOperator.identity();
    } else {
      IntArrayList origins = new IntArrayList();
      graph = withCharges(plain, origins);
      origin = origins::getInt;
    }
    byFrozen = new FairComponents[1 << colours];
  }

  private Digraph withCharges(Digraph plain, IntArrayList origins) {
    if (Math.scalb(plain.edges() + (double) colours * plain.vertices(), colours) > 1 << 30) {
      throw new GaveUp(
          GaveUp.Reason.TOO_LARGE, "the product has more edges than an array can hold");
    }
    Digraph.Builder builder = new Digraph.Builder();
    for (int vertex = 0; vertex < plain.vertices(); vertex++) {
      for (int charged = 0; charged < 1 << colours; charged++) {
        job.charge();
        for (int edge = plain.first(vertex); edge < plain.end(vertex); edge++) {
          int ticks = ticks(edge);
          if ((ticks & ~charged) == 0) {
            builder.addEdge(node(plain.target(edge), charged & ~ticks));
            origins.add(edge);
          }
        }
        for (int colour = 0; colour < colours; colour++) {
          if ((charged >> colour & 1) == 0) {
            builder.addEdge(node(vertex, charged | 1 << colour));
            origins.add(~colour);
          }
        }
        builder.endVertex();
      }
    }
    return builder.build();
  }

  private int node(int vertex, int charged) {
    return vertex << colours | charged;
  }

  /** No bound spans the stretch before the first tick, so paths start fully charged. */
  private int startNode(int vertex) {
    return node(vertex, (1 << colours) - 1);
  }

  private int ticks(int productEdge) {
    long marks = product.marks(productEdge);
    int ticks = 0;
    for (int colour = 0; colour < colours; colour++) {
      ticks |= (marks & BuchiProduct.mark(2 * colour)) == 0 ? 0 : 1 << colour;
    }
    return ticks;
  }

  private static long costly(int colour) {
    return BuchiProduct.mark(2 * colour + 1);
  }

  private long marks(int edge) {
    int productEdge = origin.applyAsInt(edge);
    return productEdge < 0 ? 0 : product.marks(productEdge);
  }

  private boolean isUsable(int edge, int frozen) {
    int productEdge = origin.applyAsInt(edge);
    if (productEdge >= 0) {
      return frozen == 0 || (ticks(productEdge) & frozen) == 0;
    }
    int bit = 1 << ~productEdge;
    return (frozen & bit) == 0
        && components(frozen | bit).hasCycle(graph.target(edge) ^ bit, costly(~productEdge));
  }

  private FairComponents components(int frozen) {
    FairComponents known = byFrozen[frozen];
    if (known == null) {
      known = new FairComponents(graph, edge -> isUsable(edge, frozen), this::marks, requests, job);
      byFrozen[frozen] = known;
    }
    return known;
  }

  private boolean isOnAcceptingCycle(int node) {
    return components(0).hasCycle(node, BuchiProduct.ACCEPTING);
  }

  /** Those of the product's first vertices at which such a path starts. */
  BitSet starts(int sources) {
    BitSet good = new BitSet();
    IntArrayList queue = new IntArrayList();
    for (int node = 0; node < graph.vertices(); node++) {
      if (isOnAcceptingCycle(node)) {
        good.set(node);
        queue.add(node);
      }
    }
    if (queue.isEmpty()) {
      return good;
    }
    int[] forward = new int[graph.edges()];
    Digraph reversed = graph.reversed(forward);
    while (!queue.isEmpty()) {
      int node = queue.popInt();
      for (int edge = reversed.first(node); edge < reversed.end(node); edge++) {
        job.charge();
        if (!good.get(reversed.target(edge)) && isUsable(forward[edge], 0)) {
          good.set(reversed.target(edge));
          queue.add(reversed.target(edge));
        }
      }
    }
    BitSet starts = new BitSet();
    for (int vertex = 0; vertex < sources; vertex++) {
      starts.set(vertex, good.get(startNode(vertex)));
    }
    return starts;
  }

  /** Such a path from the product's first vertex, which must have one. */
  Lasso<TransitionSystem.Step> lasso() {
    int knot = startNode(0);
    IntArrayList prefix = new IntArrayList();
    if (!isOnAcceptingCycle(knot)) {
      prefix =
          Paths.shortest(
              graph,
              knot,
              edge -> isUsable(edge, 0),
              edge -> isOnAcceptingCycle(graph.target(edge)),
              job);
      knot = graph.target(prefix.topInt());
    }
    return new Lasso<>(
        items(prefix, 0), items(components(0).cycle(knot, BuchiProduct.ACCEPTING), 0));
  }

  private List<Lasso.Item<TransitionSystem.Step>> items(IntArrayList path, int frozen) {
    List<Lasso.Item<TransitionSystem.Step>> items = new ArrayList<>();
    for (int edge : path.toIntArray()) {
      job.charge();
      int productEdge = origin.applyAsInt(edge);
      if (productEdge >= 0) {
        items.add(new Lasso.Step<>(product.step(productEdge)));
      } else {
        int inner = frozen | 1 << ~productEdge;
        IntArrayList loop = components(inner).cycle(graph.source(edge), costly(~productEdge));
        items.add(new Lasso.Repeat<>(items(loop, inner)));
      }
    }
    return items;
  }
}
