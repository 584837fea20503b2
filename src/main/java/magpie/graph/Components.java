package magpie.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** Strongly connected components, by Tarjan's algorithm with its own stack. */
public final class Components {
  private Components() {}

  /**
   * Each vertex's component in the graph of the usable edges. No such edge leads to a component of
   * a greater number.
   */
  public static int[] of(Digraph graph, IntPredicate usable, Job job) {
    return of(graph, usable, null, job);
  }

  /** The same, and {@code order}, if given, receives the vertices by rising component. */
  public static int[] of(Digraph graph, IntPredicate usable, int @Nullable [] order, Job job) {
    int size = graph.vertices();
    int[] component = new int[size];
    Arrays.fill(component, -1);
    int[] low = new int[size];
    int[] open = new int[size];
    int openCount = 0;
    int components = 0;
    int closed = 0;
    IntArrayList path = new IntArrayList();
    for (int root = 0; root < size; root++) {
      if (low[root] != 0) {
        continue;
      }
      int vertex = root;
      int edge = graph.first(root);
      open[openCount++] = root;
      low[root] = openCount;
      while (true) {
        job.charge();
        if (edge < graph.end(vertex)) {
          int target = graph.target(edge);
          if (component[target] >= 0 || !usable.test(edge)) {
            edge++;
          } else if (low[target] != 0) {
            low[vertex] = Math.min(low[vertex], low[target]);
            edge++;
          } else {
            // The edge is looked at again on the way back, which passes the low link up.
            path.add(vertex);
            path.add(edge);
            vertex = target;
            edge = graph.first(target);
            open[openCount++] = target;
            low[target] = openCount;
          }
          continue;
        }
        if (open[low[vertex] - 1] == vertex) {
          while (openCount >= low[vertex]) {
            component[open[--openCount]] = components;
            if (order != null) {
              order[closed++] = open[openCount];
            }
          }
          components++;
        }
        if (path.isEmpty()) {
          break;
        }
        edge = path.popInt();
        vertex = path.popInt();
      }
    }
    return component;
  }

  /** Whether the usable edges form a cycle. */
  public static boolean hasCycle(Digraph graph, IntPredicate usable, Job job) {
    int[] component = of(graph, usable, job);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int edge = graph.first(vertex); edge < graph.end(vertex); edge++) {
        if (component[graph.target(edge)] == component[vertex] && usable.test(edge)) {
          return true;
        }
      }
    }
    return false;
  }
}
