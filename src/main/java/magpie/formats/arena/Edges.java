package magpie.formats.arena;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import magpie.formats.text.Fault;
import magpie.formats.text.Numbers;
import magpie.graph.Digraph;
import magpie.io.Limits;
import magpie.model.Actions;
import magpie.support.Spelling;

/**
 * The edges of an arena, collected in file order and then grouped by their source. Until then an
 * edge is a few {@code int}s in a block, so that nothing is copied as their number grows.
 */
final class Edges {
  record Sorted(
      Digraph graph, long[][] costs, Map<Integer, String> actions, BitSet furtherTargets) {}

  private static final int BLOCK_INTS = 1 << 12;
  private static final int SOURCE = 0;

  /** A name's number, or its complement for a further target of the edge before. */
  private static final int TARGET = 1;

  private static final int ACTION = 2;
  private static final int COSTS = 3;

  private final LineScanner scanner;
  private final NameTable actionNames = new NameTable();
  private final List<int[]> blocks = new ArrayList<>();

  /** The costs that fit no {@code int}. An edge holds the complement of the index. */
  private long[] largeCosts = new long[16];

  private int largeCount;
  private List<String> costNames = List.of("cost");
  private boolean named;
  private int width = COSTS + 1;
  private int[] block = {};

  /** Where the last edge ends in the last block. */
  private int end;

  Edges(LineScanner scanner) {
    this.scanner = scanner;
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  /** Names the cost functions, before the first edge. */
  void nameCosts(List<String> names) {
    costNames = names;
    named = true;
    width = COSTS + names.size();
  }

  boolean hasNamedCosts() {
    return named;
  }

  List<String> costNames() {
    return costNames;
  }

  /** Begins an edge. It counts even if the rest of its line is wrong, so that is the one error. */
  void leave(int sourceName) {
    if (end == block.length) {
      block = new int[BLOCK_INTS / width * width];
      blocks.add(block);
      end = 0;
    }
    block[end + SOURCE] = sourceName;
    end += width;
  }

  /** Ends the edge, with the costs and the action on the rest of its line. */
  void reach(int targetName) {
    int edge = end - width;
    block[edge + TARGET] = targetName;
    readCosts(edge + COSTS);
    if (scanner.acceptColon()) {
      scanner.name("an action's name");
      block[edge + ACTION] = actionNames.add(scanner) + 1;
      if (!scanner.atLineEnd()) {
        throw scanner.expected(
            "the end of the line, since an edge has one action, after its costs");
      }
    }
  }

  /** Gives the last edge one more target. */
  void alsoReach(int targetName) {
    int[] previousBlock = block;
    int previous = end - width;
    leave(block[previous + SOURCE]);
    System.arraycopy(previousBlock, previous, block, end - width, width);
    block[end - width + TARGET] = ~targetName;
  }

  private void readCosts(int first) {
    int from = scanner.offset();
    int next = first;
    boolean zeroGroup = false;
    for (; !scanner.atLineEnd() && !scanner.at(':'); next++) {
      zeroGroup |= next > first && scanner.atZeroGroup();
      long cost = scanner.cost();
      if (next < end) {
        block[next] = cost <= Integer.MAX_VALUE ? (int) cost : keepLarge(cost);
      }
    }
    if (next == first) {
      Arrays.fill(block, first, end, 1);
    } else if (next != end || zeroGroup) {
      throw new Fault(from, wrongCosts(next - first, scanner.text(from, scanner.offset()).strip()));
    }
  }

  private int keepLarge(long cost) {
    if (largeCount == largeCosts.length) {
      largeCosts = Arrays.copyOf(largeCosts, largeCount * 2);
    }
    largeCosts[largeCount] = cost;
    return ~largeCount++;
  }

  private String wrongCosts(int count, String written) {
    int wanted = costNames.size();
    if (count == wanted) {
      return Spelling.shown(written)
          + " is ambiguous: write digits without thousands separators, and a blank between costs";
    }
    StringJoiner names = new StringJoiner(", ", " (", ")");
    for (String name : costNames) {
      names.add(Spelling.shown(name));
    }
    String message =
        "this edge has "
            + count
            + (count == 1 ? " cost" : " costs")
            + ", but the arena has "
            + wanted
            + (wanted == 1 ? " cost function" : " cost functions")
            + names;
    if (count < wanted || count > Limits.COST_FUNCTIONS) {
      return message;
    }
    for (String item : written.split("\\s+", -1)) {
      if (item.matches("[0-9]+,[0-9]+|[0-9]{1,3}(,[0-9]{3}){2,6}")) {
        return message + "; if it is one number, " + Numbers.fault("cost", item);
      }
    }
    return written.matches("[0-9]{1,3}( [0-9]{3}){1,6}")
        ? message
            + "; if "
            + Spelling.shown(written)
            + " is one number, drop its thousands separators"
        : message + "; a 'costs' line names them";
  }

  /** For each name, how many edges leave it. */
  int[] degrees(int names) {
    int[] degrees = new int[names];
    for (int i = 0; i < blocks.size(); i++) {
      count(blocks.get(i), used(i), degrees);
    }
    return degrees;
  }

  private int used(int blockIndex) {
    return blockIndex == blocks.size() - 1 ? end : block.length;
  }

  private void count(int[] edges, int used, int[] degrees) {
    for (int edge = 0; edge < used; edge += width) {
      degrees[edges[edge + SOURCE]]++;
    }
  }

  /** A stable counting sort, so that each vertex keeps its edges in file order. */
  Sorted sorted(int[] vertexOf, int[] offsets) {
    int vertices = offsets.length - 1;
    int size = offsets[vertices];
    int[] free = offsets.clone();
    int[] targets = new int[size];
    int[] actions = new int[actionNames.isEmpty() ? 0 : size];
    long[][] costs = new long[costNames.size()][size];
    BitSet furtherTargets = new BitSet();
    int[] places = new int[BLOCK_INTS / width];
    for (int i = 0; i < blocks.size(); i++) {
      int[] edges = blocks.get(i);
      int count = used(i) / width;
      place(edges, count, vertexOf, free, places, targets, furtherTargets);
      for (int function = 0; function < costs.length; function++) {
        copyCosts(edges, count, COSTS + function, places, costs[function]);
      }
      for (int edge = 0; actions.length > 0 && edge < count; edge++) {
        actions[places[edge]] = edges[edge * width + ACTION];
      }
    }
    return new Sorted(
        new Digraph(vertices, offsets, targets),
        costs,
        new Actions(actionNames, actions),
        furtherTargets);
  }

  private void place(
      int[] edges,
      int count,
      int[] vertexOf,
      int[] free,
      int[] places,
      int[] targets,
      BitSet furtherTargets) {
    for (int edge = 0; edge < count; edge++) {
      places[edge] = free[vertexOf[edges[edge * width + SOURCE]]]++;
      int target = edges[edge * width + TARGET];
      targets[places[edge]] = vertexOf[target < 0 ? ~target : target];
      if (target < 0) {
        furtherTargets.set(places[edge]);
      }
    }
  }

  private void copyCosts(int[] edges, int count, int field, int[] places, long[] costs) {
    for (int edge = 0; edge < count; edge++) {
      int cost = edges[edge * width + field];
      costs[places[edge]] = cost >= 0 ? cost : largeCosts[~cost];
    }
  }
}
