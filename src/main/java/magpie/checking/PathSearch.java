package magpie.checking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import magpie.checking.systems.TransitionSystem;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.LassoEvaluator;
import magpie.logic.LassoWord;
import magpie.logic.bounds.Enclosure;
import magpie.logic.bounds.Parameters;
import magpie.logic.bounds.Relativised;
import magpie.logic.rewrite.Conjuncts;
import magpie.logic.rewrite.Simplifier;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;
import magpie.support.Shortcut;
import org.jspecify.annotations.Nullable;

/**
 * The one question behind model checking, assume-guarantee, implication and satisfiability: are
 * there values for a formula's growing parameters such that, for all values of the shrinking ones,
 * some path satisfies it? Occurrences count apart, so one name may stand in both directions.
 *
 * <p>Each meter has a colour for either direction. The growing one must tick on every costly loop,
 * which keeps its blocks cheap. The shrinking one's blocks must be pumpable.
 */
public final class PathSearch {
  private static final long COUNTING_ALLOWANCE = 500_000;
  private static final int GROWTH = 8;
  private static final BuchiProduct.Interest NO_METER =
      new BuchiProduct.Interest(Formula.count(List.of()), true);

  /** A tick of this colour or a later one is a proposition that the search may choose freely. */
  private static final int FIRST_GUESS = 4;

  /** With this many conjuncts, the product with all of them gets only so many units of work. */
  private static final int MANY_CONJUNCTS = 8;

  private static final long WHOLE_EFFORT = 100_000;
  private static final int WHOLE_EFFORT_PER_EDGE = 50;

  private static final int FIRST_LOOK = 256;
  private static final int MOST_COLOURS_FOR_LARGE_BOUNDS = 2;

  /** The sources, by their rank, that have a path; and where there is only one, its path. */
  record Found(BitSet ranks, @Nullable Lasso<TransitionSystem.Step> path) {}

  private final TransitionSystem system;

  private final Job job;

  private final boolean approximates;

  /** A verdict is usually followed by the question for its path. */
  private @Nullable Formula lastFormula;

  private @Nullable Lasso<TransitionSystem.Step> lastPath;

  public PathSearch(TransitionSystem system, Job job) {
    this(system, true, job);
  }

  /** A search that counts to every fixed bound, however large. */
  static PathSearch counting(TransitionSystem system, Job job) {
    return new PathSearch(system, false, job);
  }

  private PathSearch(TransitionSystem system, boolean approximates, Job job) {
    this.approximates = approximates;
    this.system = system;

    this.job = job;
  }

  public boolean exists(Formula formula) {
    return fromStart(formula) != null;
  }

  private @Nullable Lasso<TransitionSystem.Step> fromStart(Formula formula) {
    if (!formula.equals(lastFormula)) {
      lastPath = search(formula, system.onlyStart()).path();
      lastFormula = formula;
    }
    return lastPath;
  }

  /**
   * A path from the start, or null. With each loop repeated k + 1 times it satisfies the formula
   * for the shrinking value k, if k is at least {@link Enclosure#largeBound}.
   */
  public @Nullable Trace find(Formula formula) {
    Lasso<TransitionSystem.Step> path = fromStart(formula);
    if (path != null && path.loopDepth() > 0 && Enclosure.largeBound(formula) > 0 && approximates) {
      // Where the large bounds can still be counted to, the path needs no loops for them.
      Trace counted =
          job.attempt(COUNTING_ALLOWANCE, attempt -> counting(system, attempt).find(formula));
      if (counted != null) {
        return counted;
      }
    }
    return path == null ? null : system.trace(path);
  }

  /** All vertices at which a path starts. */
  BitSet vertices(Formula formula) {
    BitSet all = new BitSet();
    all.set(0, system.graph().vertices());
    return search(formula, all).ranks();
  }

  private Found search(Formula given, BitSet sources) {
    if (!approximates || Enclosure.largeBound(given) == 0) {
      return searchExactly(given, sources);
    }
    // Growing values may depend on the large bounds, which colours for both would not allow.
    Formula formula =
        withCountsGuessed(Parameters.shrinking(given).isEmpty() ? Enclosure.limit(given) : given);
    for (Enclosure enclosure : Enclosure.around(formula, job)) {
      Found surely = searchExactly(enclosure.harder(MOST_COLOURS_FOR_LARGE_BOUNDS), sources);
      if (surely.ranks().cardinality() == sources.cardinality()
          || surely
              .ranks()
              .equals(
                  searchExactly(enclosure.easier(MOST_COLOURS_FOR_LARGE_BOUNDS), sources)
                      .ranks())) {
        return surely;
      }
    }
    return searchExactly(formula, sources);
  }

  /**
   * A count of temporal formulas gets no colour, but one of propositions that stand for them does.
   */
  private static Formula withCountsGuessed(Formula formula) {
    Map<Formula, Formula> guesses = new LinkedHashMap<>();
    UnaryOperator<Formula> guess =
        counted ->
            guesses.computeIfAbsent(
                counted, unknown -> Formula.tick(Formula.STEPS, FIRST_GUESS + guesses.size()));
    List<Formula> all = new ArrayList<>();
    all.add(
        formula.rewrite(
            node ->
                node.is(Kind.AT_MOST)
                        && !node.isParametric()
                        && !Parameters.canBound(node.child(0))
                        && Enclosure.exceeds(node, 0)
                    ? Formula.atMost(node.child(0).mapChildren(guess), node.number())
                    : node));
    guesses.forEach(
        (counted, proposition) -> all.add(Formula.always(Formula.iff(proposition, counted))));
    return Formula.and(all);
  }

  private Found searchExactly(Formula formula, BitSet sources) {
    boolean evaluable =
        !formula.isParametric() && !formula.contains(Kind.TICK) && system.fairnessConditions() == 0;
    List<Formula> conjuncts =
        evaluable && sources.cardinality() == 1 && job.uses(Shortcut.LOST_SUBSETS)
            ? new Conjuncts().of(Simplifier.simplify(formula, job))
            : List.of();
    if (conjuncts.size() < MANY_CONJUNCTS) {
      return searchProduct(formula, sources, job);
    }
    long effort = WHOLE_EFFORT + (long) WHOLE_EFFORT_PER_EDGE * system.graph().edges();
    Found whole = job.attempt(effort, part -> searchProduct(formula, sources, part));
    return whole != null ? whole : searchByRefinement(conjuncts, sources);
  }

  /**
   * A few conjuncts often rule out every path, and their automaton is small. So one is taken in
   * only when the path found without it breaks it.
   */
  Found searchByRefinement(List<Formula> conjuncts, BitSet sources) {
    List<Formula> taken = new ArrayList<>();
    List<Formula> left = new ArrayList<>(conjuncts);
    left.sort(Comparator.comparingLong(Formula::size));
    while (true) {
      Found found = searchProduct(Formula.and(taken), sources, job);
      if (found.path() == null) {
        return found;
      }
      LassoWord word = system.trace(found.path()).spelled(Formula.and(left), 1);
      Formula broken =
          left.stream()
              .filter(conjunct -> !LassoEvaluator.holds(conjunct, word, job))
              .findFirst()
              .orElse(null);
      if (broken == null) {
        return found;
      }
      left.remove(broken);
      taken.add(broken);
    }
  }

  private Found searchProduct(Formula formula, BitSet sources, Job job) {
    Relativised relativised = Relativised.of(formula);
    List<Formula> pumped = relativised.shrinking();
    List<Formula> dense = relativised.growing();
    List<BuchiProduct.Interest> watches = new ArrayList<>();
    for (Formula tick : pumped) {
      watches.add(new BuchiProduct.Interest(tick, false));
      watches.add(new BuchiProduct.Interest(Formula.costly(tick.child(0)), true));
    }
    for (Formula tick : dense) {
      watches.add(new BuchiProduct.Interest(Formula.costly(tick.child(0)), false));
      watches.add(new BuchiProduct.Interest(tick, true));
    }
    // Pumped loops would have to be fair too, and open letters would be listed with every mark.
    StrongFairness fairness =
        pumped.isEmpty() && !system.hasOpenLetters() && job.uses(Shortcut.PARTS)
            ? StrongFairness.of(relativised.formula(), job)
            : StrongFairness.none(relativised.formula());
    for (int i = 0; i < fairness.pairs().size(); i++) {
      watches.add(new BuchiProduct.Interest(fairness.pairs().get(i), i % 2 == 1));
    }
    int conditions = watches.size() / 2 - pumped.size() + system.fairnessConditions();
    BuchiProduct product =
        new BuchiProduct(system, sources, fairness.rest(), watches, NO_METER, job);
    int wanted = sources.cardinality();
    long limit = job.uses(Shortcut.EARLY_SOLVING) ? FIRST_LOOK + 2L * wanted : Long.MAX_VALUE;
    boolean mayGetStuck =
        wanted == 1
            && watches.isEmpty()
            && formula.contains(Kind.AT_MOST)
            && job.uses(Shortcut.ANTICHAINS);
    while (true) {
      boolean complete = product.explore(limit);
      PumpablePaths paths = new PumpablePaths(product, pumped.size(), conditions, job);
      BitSet ranks = paths.starts(wanted);
      if (complete || ranks.cardinality() == wanted) {
        return new Found(ranks, wanted == 1 && !ranks.isEmpty() ? paths.lasso() : null);
      }
      if (mayGetStuck && product.getsStuck(sources.nextSetBit(0))) {
        return new Found(ranks, null);
      }
      mayGetStuck = false;
      limit *= GROWTH;
    }
  }
}
