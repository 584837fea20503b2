package magpie.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import magpie.graph.Digraph;
import magpie.graph.Numbering;
import magpie.logic.Formula;
import magpie.logic.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A game graph with labels and costs. Every vertex has an edge. Edges are numbered as in {@code
 * graph}. Nothing is copied, and nothing may be changed.
 *
 * <p>A <em>choice</em> is what the owner of a vertex picks, and what users call an edge. The
 * environment then picks one of its targets. In {@code graph} each target has an edge of its own:
 * those of a choice are adjacent and share its costs and action, and the first stands for it.
 *
 * @param names each vertex's name
 * @param systemVertices the vertices at which the system moves
 * @param labels the distinct labels, as sets of indices into {@code propositions}
 * @param labelOf each vertex's index into {@code labels}
 * @param costs for each cost function, each edge's cost
 * @param actions the names of those edges that have one
 * @param furtherTargets the edges that belong to the same choice as the edge before them
 * @param variables a model's variables, or the values that an arena file gives to its vertices
 * @param severalStarts whether {@code start} is only an <em>entry</em>: the last vertex, without a
 *     label, whose one free choice leads to the real starts. It is no position of a play, so a
 *     specification is read from the next one.
 */
public record Arena(
    List<String> names,
    BitSet systemVertices,
    int start,
    Digraph graph,
    List<String> propositions,
    List<BitSet> labels,
    int[] labelOf,
    List<String> costNames,
    long[][] costs,
    Map<Integer, String> actions,
    BitSet furtherTargets,
    Variables variables,
    Definitions definitions,
    boolean severalStarts) {

  /** The cost function of 1 a step, which every arena has unless it has its own of this name. */
  public static final String STEPS = "steps";

  private static final String AFTER = "after(";

  /**
   * A transition system that starts at vertex 0, and in which each edge costs 1.
   *
   * @param labels each vertex's label
   */
  public static Arena ofSystem(
      List<String> names, Digraph graph, List<String> propositions, List<BitSet> labels) {
    long[] costs = new long[graph.edges()];
    Arrays.fill(costs, 1);
    Numbering<BitSet> distinct = new Numbering<>();
    int[] labelOf = labels.stream().mapToInt(distinct::number).toArray();
    return new Arena(
        names,
        new BitSet(),
        0,
        graph,
        propositions,
        distinct.values(),
        labelOf,
        List.of("cost"),
        new long[][] {costs},
        Map.of(),
        new BitSet(),
        Variables.NONE,
        Definitions.NONE,
        false);
  }

  /** The name of the cost function that is 1 on the edges with this action, and 0 on the others. */
  public static String after(String action) {
    return AFTER + action + ")";
  }

  /** The action that a cost function of this name counts, or null if it counts none. */
  public static @Nullable String actionOf(String costName) {
    return costName.startsWith(AFTER) && costName.endsWith(")")
        ? costName.substring(AFTER.length(), costName.length() - 1)
        : null;
  }

  /** The edge after the last one of this edge's choice. */
  public int choiceEnd(int edge) {
    return furtherTargets.nextClearBit(edge + 1);
  }

  /** The first edge of this edge's choice. */
  public int choiceOf(int edge) {
    return furtherTargets.previousClearBit(edge);
  }

  /** The index that users know: the place of this edge's choice among those of its source. */
  public int indexOf(int source, int edge) {
    int first = graph.first(source);
    return furtherTargets.isEmpty()
        ? edge - first
        : edge - first - furtherTargets.get(first, edge + 1).cardinality();
  }

  /** The first edge of a vertex's choice with this index, or -1 if it has none. */
  public int choiceAt(int source, int index) {
    if (furtherTargets.isEmpty()) {
      return index >= 0 && index < graph.degree(source) ? graph.first(source) + index : -1;
    }
    int edge = graph.first(source);
    for (int passed = 0; passed < index && edge < graph.end(source); passed++) {
      edge = choiceEnd(edge);
    }
    return index >= 0 && edge < graph.end(source) ? edge : -1;
  }

  public Player owner(int vertex) {
    return systemVertices.get(vertex) ? Player.SYSTEM : Player.ENVIRONMENT;
  }

  /** The propositions that hold at a vertex, in the order of their declaration. */
  public List<String> propositionsAt(int vertex) {
    return propositionsOf(labels.get(labelOf[vertex]));
  }

  public List<String> propositionsOf(BitSet label) {
    return label.stream().mapToObj(propositions::get).toList();
  }

  /** Each edge's cost under a declared cost function, {@link #STEPS} or an {@link #after}. */
  public long[] costs(String costName) {
    int own = costNames.indexOf(costName);
    if (own >= 0) {
      return costs[own];
    }
    long[] derived = new long[graph.edges()];
    String action = actionOf(costName);
    if (costName.equals(STEPS)) {
      Arrays.fill(derived, 0, severalStarts ? graph.first(start) : derived.length, 1);
    } else if (action != null) {
      for (int edge = 0; edge < derived.length; edge++) {
        derived[edge] = action.equals(actions.get(edge)) ? 1 : 0;
      }
    } else {
      throw new IllegalArgumentException("no cost function " + costName);
    }
    return derived;
  }

  /**
   * The cost functions that the user declared, usable or not. Where there is just one, {@code
   * @name} may be left out.
   */
  public List<String> declaredCosts() {
    Set<String> declared = new LinkedHashSet<>(costNames);
    declared.addAll(definitions.unusableRewards().keySet());
    return List.copyOf(declared);
  }

  /** The distinct actions. Those of a model include the ones that are never enabled. */
  public Set<String> actionNames() {
    return actions instanceof Actions packed
        ? new LinkedHashSet<>(packed.names())
        : new LinkedHashSet<>(new TreeMap<>(actions).values());
  }

  /** The names that a formula may use as atoms on their own. */
  public List<String> atoms() {
    Set<String> atoms = new LinkedHashSet<>(propositions);
    atoms.addAll(definitions.booleans());
    return List.copyOf(atoms);
  }

  /**
   * This arena with a further proposition for each atom of the formula that is a condition of its
   * {@link Definitions}. Vertices and edges keep their numbers.
   */
  public Arena observing(Formula formula) {
    Arena observed = this;
    for (Formula atom : formula.find(Kind.ATOM)) {
      if (!propositions.contains(atom.name()) && definitions.fault(atom.name()) == null) {
        observed = observed.withProposition(atom.name(), definitions.where(atom.name()));
      }
    }
    return observed;
  }

  /** This arena with one more proposition, which holds at the given vertices. */
  public Arena withProposition(String name, BitSet holds) {
    List<String> more = new ArrayList<>(propositions);
    more.add(name);
    List<BitSet> finer = new ArrayList<>();
    int[] numbers = new int[2 * labels.size()];
    Arrays.fill(numbers, -1);
    int[] finerOf = new int[graph.vertices()];
    for (int vertex = 0; vertex < finerOf.length; vertex++) {
      int key = 2 * labelOf[vertex] + (holds.get(vertex) ? 1 : 0);
      if (numbers[key] < 0) {
        BitSet label = (BitSet) labels.get(labelOf[vertex]).clone();
        label.set(propositions.size(), holds.get(vertex));
        numbers[key] = finer.size();
        finer.add(label);
      }
      finerOf[vertex] = numbers[key];
    }
    return new Arena(
        names,
        systemVertices,
        start,
        graph,
        more,
        finer,
        finerOf,
        costNames,
        costs,
        actions,
        furtherTargets,
        variables,
        definitions,
        severalStarts);
  }
}
