package magpie.checking;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import magpie.formats.arena.ArenaWriter;
import magpie.formats.spec.Printed;
import magpie.graph.Digraph;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.RandomFormulas;
import magpie.logic.bounds.Parameters;
import magpie.logic.bounds.Polarity;
import magpie.model.Arena;
import magpie.model.Definitions;
import magpie.model.Variables;
import magpie.support.GaveUp;
import magpie.support.Job;
import magpie.support.Shortcut;

/** Small random arenas, and formulas of every logic with parameters over their names. */
public final class RandomProblems {
  /** Multiplies the number of rounds, for longer hunts: {@code -Dmagpie.rounds=50}. */
  private static final int FACTOR = Integer.getInteger("magpie.rounds", 1);

  private static final long FIRST_SEED = Long.getLong("magpie.seed", 0);

  private static final long ALLOWANCE = 1_000_000;
  private static final int MOST_FREE_METERS = 2;

  public static final List<String> ATOMS = List.of("p", "q", "r");

  private final Random random;
  private final List<String> costNames;
  private final List<Formula> meters;
  private final RandomFormulas formulas;

  private RandomProblems(Random random, List<String> costNames, List<Formula> meters) {
    this.random = random;
    this.costNames = costNames;
    this.meters = meters;
    formulas = new RandomFormulas(random, ATOMS, meters);
  }

  /** With one or two cost functions on the edges. */
  public static RandomProblems onArenas(Random random) {
    List<String> names = random.nextBoolean() ? List.of("time") : List.of("time", "energy");
    return new RandomProblems(random, names, names.stream().map(Formula::cost).toList());
  }

  /** With meters that count letters. */
  public static RandomProblems overLetters(Random random) {
    Formula weighted = Formula.count(List.of(Formula.atom("p"), Formula.atom("r")), 1, 2);
    List<Formula> meters =
        random.nextBoolean() ? List.of(Formula.STEPS) : List.of(Formula.STEPS, weighted);
    return new RandomProblems(random, List.of("time"), meters);
  }

  /** A job that gives up on the rare formula whose automaton is huge. */
  public static Job job(Shortcut... unwanted) {
    Job job = Job.unlimited().without(unwanted);
    job.allow(ALLOWANCE);
    return job;
  }

  /**
   * Runs a property on seeded generators. It says whether the round tested what it is meant to; one
   * whose job gives up did not.
   */
  public static void forSeeds(int rounds, Predicate<Random> property) {
    int telling = 0;
    int abandoned = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + (long) rounds * FACTOR; seed++) {
      try {
        telling += property.test(new Random(seed * 0x9E3779B97F4A7C15L)) ? 1 : 0;
      } catch (AssertionError | RuntimeException failure) {
        if (failure instanceof GaveUp) {
          abandoned++;
          continue;
        }
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
    }
    assertTrue(abandoned * 10L <= (long) rounds * FACTOR, abandoned + " rounds gave up");
    assertTrue(telling * 20L >= (long) rounds * FACTOR, "only " + telling + " rounds were telling");
  }

  /** A property of a random system and the generator that made it. */
  @FunctionalInterface
  public interface SystemProperty {
    boolean test(Random random, RandomProblems problems, Arena arena);
  }

  /** The same as {@link #forSeeds}, with an arena that the environment owns in each round. */
  public static void forSystems(int rounds, SystemProperty property) {
    forSeeds(
        rounds,
        random -> {
          RandomProblems problems = onArenas(random);
          return property.test(random, problems, problems.arena(0));
        });
  }

  /** An arena of which each vertex belongs to the system with the given chance. */
  public Arena arena(double systemShare) {
    int size = 2 + random.nextInt(5);
    Digraph.Builder graph = new Digraph.Builder();
    BitSet system = new BitSet();
    List<BitSet> labels = new ArrayList<>();
    for (int vertex = 0; vertex < size; vertex++) {
      system.set(vertex, random.nextDouble() < systemShare);
      labels.add(BitSet.valueOf(new long[] {random.nextInt(1 << ATOMS.size())}));
      graph.addEdge(vertex + 1 < size ? vertex + 1 : random.nextInt(size));
      while (random.nextInt(5) < 2) {
        graph.addEdge(random.nextInt(size));
      }
      graph.endVertex();
    }
    long[][] costs = new long[costNames.size()][];
    Arrays.setAll(costs, cost -> random.longs(graph.edges(), 0, 4).toArray());
    List<String> names = IntStream.range(0, size).mapToObj(vertex -> "v" + vertex).toList();
    return new Arena(
        names,
        system,
        0,
        graph.build(),
        ATOMS,
        labels,
        IntStream.range(0, size).toArray(),
        costNames,
        costs,
        Map.of(),
        new BitSet(),
        Variables.NONE,
        Definitions.NONE,
        false);
  }

  /** The arena, or in one case of three the same with large and uneven costs. */
  public Arena perhapsDear(Arena arena) {
    if (random.nextInt(3) > 0) {
      return arena;
    }
    long[][] costs = new long[arena.costs().length][];
    Arrays.setAll(
        costs,
        i ->
            Arrays.stream(arena.costs()[i])
                .map(cost -> cost * random.nextLong(500, 1500))
                .toArray());
    return with(arena, arena.start(), costs);
  }

  /** The arena with some of its edges made further targets of the edge before them. */
  public Arena withSeveralTargets(Arena arena) {
    Digraph graph = arena.graph();
    Arena joined = scaled(arena, 1);
    for (int edge = 1; edge < graph.edges(); edge++) {
      if (graph.source(edge) == graph.source(edge - 1)
          && graph.target(edge) != graph.target(edge - 1)
          && !joined.furtherTargets().get(edge - 1)
          && random.nextBoolean()) {
        joined.furtherTargets().set(edge);
        for (long[] costs : joined.costs()) {
          costs[edge] = costs[edge - 1];
        }
      }
    }
    return joined;
  }

  /** A formula without parameters. */
  public Formula fixed() {
    return switch (random.nextInt(6)) {
      case 0 -> formulas.any(3);
      case 1 -> Formula.or(requirement(), requirement());
      case 2 -> Formula.and(requirement(), requirement());
      case 3 -> Formula.implies(formulas.ltl(2), Formula.and(requirement(), requirement()));
      default -> requirement();
    };
  }

  /** A bounded eventuality in one of the contexts in which people write them. */
  private Formula requirement() {
    Formula bound = Formula.atMost(meter(), random.nextInt(5));
    Formula goal =
        random.nextInt(3) == 0 ? formulas.any(1 + random.nextInt(2)) : formulas.propositional(1);
    Formula trigger = formulas.propositional(0);
    Formula pairs =
        Formula.star(Formula.sequence(Collections.nCopies(2, Formula.step(Formula.TRUE))));
    Formula answer =
        switch (random.nextInt(8)) {
          case 0 -> Formula.until(formulas.propositional(1), goal, bound);
          case 1 -> Formula.diamond(pairs, goal, bound);
          case 2 -> Formula.release(Formula.FALSE, goal, Formula.not(bound));
          default -> Formula.until(Formula.TRUE, goal, bound);
        };
    return switch (random.nextInt(8)) {
      case 0 -> answer;
      case 1, 2 -> Formula.eventually(Formula.always(Formula.implies(trigger, answer)));
      case 3 -> Formula.always(Formula.eventually(Formula.and(trigger, answer)));
      default -> Formula.always(Formula.implies(trigger, answer));
    };
  }

  private Formula meter() {
    return random.nextInt(6) == 0
        ? Formula.count(List.of(Formula.atom("q")), 1)
        : meters.get(random.nextInt(meters.size()));
  }

  /** A formula in which most bounds that help as they grow are one of these parameters. */
  public Formula growing(String... names) {
    Set<Formula> free = new HashSet<>();
    return Polarity.replace(
        fixed(),
        (node, polarity) -> {
          if (!node.is(Kind.AT_MOST)
              || polarity != Polarity.POSITIVE
              || !Parameters.canBound(node.child(0))
              || (free.size() == MOST_FREE_METERS && !free.contains(node.child(0)))
              || random.nextInt(8) == 0) {
            return node;
          }
          free.add(node.child(0));
          return Formula.atMost(node.child(0), names[random.nextInt(names.length)]);
        });
  }

  /** The formula with most of its bounds on costs multiplied, and a little added. */
  public Formula enlarged(Formula formula, long factor) {
    return formula.rewrite(
        node ->
            node.is(Kind.AT_MOST)
                    && !Parameters.isFree(node)
                    && node.child(0).is(Kind.COST)
                    && random.nextInt(5) > 0
                ? Formula.atMost(node.child(0), node.number() * factor + random.nextInt(3))
                : node);
  }

  /** The arena with all costs multiplied. */
  public static Arena scaled(Arena arena, long factor) {
    long[][] costs = new long[arena.costs().length][];
    Arrays.setAll(costs, i -> Arrays.stream(arena.costs()[i]).map(cost -> cost * factor).toArray());
    return with(arena, arena.start(), costs);
  }

  public static Arena with(Arena arena, int start, long[][] costs) {
    return new Arena(
        arena.names(),
        arena.systemVertices(),
        start,
        arena.graph(),
        arena.propositions(),
        arena.labels(),
        arena.labelOf(),
        arena.costNames(),
        costs,
        arena.actions(),
        new BitSet(),
        Variables.NONE,
        Definitions.NONE,
        false);
  }

  /** The problem as a user would write it. */
  public static String describe(Arena arena, Formula formula) {
    return Printed.text(formula) + "\n" + ArenaWriter.text(arena);
  }
}
