package magpie.graph;

import java.util.Arrays;
import magpie.support.Job;

/** Valmari and Lehtinen, "Efficient Minimization of DFAs with Partial Transition Functions". */
public final class Bisimulation {
  private Bisimulation() {}

  /**
   * Each vertex's class, where two vertices are alike if the same label sequences leave them.
   *
   * @param labels each edge's label; a natural number. The edges of one vertex have different ones
   */
  public static int[] classes(Digraph graph, int[] labels, Job job) {
    int[] sources = new int[graph.edges()];
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      Arrays.fill(sources, graph.first(vertex), graph.end(vertex), vertex);
    }
    int[] origins = new int[graph.edges()];
    Digraph reversed = graph.reversed(origins);
    Partition blocks = new Partition(graph.vertices(), new int[graph.vertices()]);
    Partition cords = new Partition(graph.edges(), labels);
    for (int cord = 0, block = 1; cord < cords.sets(); cord++) {
      for (int place = cords.first(cord); place < cords.end(cord); place++) {
        blocks.mark(sources[cords.member(place)]);
      }
      blocks.split();
      for (; block < blocks.sets(); block++) {
        for (int place = blocks.first(block); place < blocks.end(block); place++) {
          job.charge();
          int vertex = blocks.member(place);
          for (int edge = reversed.first(vertex); edge < reversed.end(vertex); edge++) {
            cords.mark(origins[edge]);
          }
        }
        cords.split();
      }
    }
    return blocks.setOfEach();
  }
}
