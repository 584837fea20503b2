package magpie.checking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import magpie.checking.bounds.Amounts;
import magpie.checking.bounds.GrowingViolations;
import magpie.checking.bounds.ResponseBound;
import magpie.checking.bounds.TimedViolations;
import magpie.checking.systems.TransitionSystem;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Enclosure;
import magpie.logic.bounds.Parameters;
import magpie.logic.bounds.Polarity;
import magpie.logic.bounds.Response;
import magpie.logic.rewrite.NormalForm;
import magpie.model.Valuation;
import magpie.model.traces.Trace;
import magpie.support.Bisection;
import magpie.support.Costs;
import magpie.support.Job;
import magpie.support.Shortcut;
import org.jspecify.annotations.Nullable;

/** Checks linear-time formulas, requirement by requirement, and remembers what it has found. */
public final class ModelChecker implements Checker {
  private static final String ONLY = "only";

  /** A fixed bound above this is measured rather than counted. */
  private static final long WORTH_A_WATCH = 32;

  /** The work allowed for finding a short counterexample by counting. */
  private static final long COUNTING_ALLOWANCE = 300_000;

  private final TransitionSystem system;
  private final Job job;
  private final PathSearch search;
  private final Map<Formula, OptionalLong> measured = new HashMap<>();
  private final Map<Formula, Boolean> decided = new HashMap<>();

  /** Probes return to the same product, but products are too large to keep more than one. */
  private final Map<Formula, TimedViolations> lastTimed = new HashMap<>();

  public ModelChecker(TransitionSystem system, Job job) {
    this.system = system;
    this.job = job;
    search = new PathSearch(system, job);
  }

  @Override
  public boolean holds(Formula formula) {
    return Requirements.of(formula, job).stream().allMatch(part -> meets(part, search));
  }

  @Override
  public @Nullable Valuation leastValuation(Formula formula) {
    return leastValuation(formula, false);
  }

  @Override
  public @Nullable Valuation leastValuationIfHolds(Formula formula) {
    return leastValuation(formula, true);
  }

  /** If the formula is trusted to hold, the parts without a parameter are skipped. */
  private @Nullable Valuation leastValuation(Formula formula, boolean trusted) {
    Valuation floor = Valuation.EMPTY.with(Parameters.growing(formula), 0);
    List<Formula> joint = new ArrayList<>();
    List<Formula> parts = Requirements.of(formula, job);
    if (trusted && job.uses(Shortcut.DEAREST_PATHS)) {
      measureResponses(parts);
    }
    for (Formula part : parts) {
      List<String> names = Parameters.growing(part);
      if (!trusted && !meets(part, search)) {
        return null;
      }
      if (names.size() == 1) {
        long value = leastValue(part, floor.get(names.get(0)));
        if (value == Amounts.UNBOUNDED) {
          return null;
        }
        floor = floor.with(names, value);
      } else if (!names.isEmpty()) {
        joint.add(part);
      }
    }
    Map<String, Long> values = new HashMap<>(balance(joint, floor).values());
    values.replaceAll((name, value) -> value > Costs.LARGEST ? Costs.SATURATED : value);
    return new Valuation(values);
  }

  /** Measures those with a free bound together, as they may share out the threads. */
  private void measureResponses(List<Formula> parts) {
    List<Formula> keys = new ArrayList<>();
    List<Response> responses = new ArrayList<>();
    for (Formula part : parts) {
      Response response = Response.of(part);
      if (response != null && Parameters.isFree(response.bound())) {
        Formula key = freed(part, response.bound());
        if (!measured.containsKey(key)) {
          keys.add(key);
          responses.add(response);
        }
      }
    }
    long[] bounds = ResponseBound.ofEach(system, responses, job);
    for (int i = 0; i < bounds.length; i++) {
      measured.put(keys.get(i), OptionalLong.of(bounds[i]));
    }
  }

  /** Gives parameters that share a part one value, and then lowers each in turn. */
  private Valuation balance(List<Formula> joint, Valuation floor) {
    List<String> names = Parameters.growing(Formula.and(joint));
    long common = names.stream().mapToLong(floor::get).max().orElse(0);
    for (Formula part : joint) {
      common = leastValue(part, common);
    }
    Valuation values = floor.with(names, common);
    if (common > Costs.LARGEST) {
      return values;
    }
    for (String name : names) {
      Map<String, Long> others = new HashMap<>(values.values());
      others.remove(name);
      long least = floor.get(name);
      for (Formula part : joint) {
        Formula single = Parameters.fix(part, others);
        least = single.isParametric() ? leastValue(single, least) : least;
      }
      values = values.with(name, least);
    }
    return values;
  }

  /** The least value from the floor on that serves for all of a part's parameters. One exists. */
  private long leastValue(Formula part, long floor) {
    OptionalLong exact = measureAmidLargeBounds(part);
    if (exact.isPresent()) {
      return Math.max(floor, exact.getAsLong());
    }
    // The search itself comes from below, so its probes gain nothing from being approximated.
    PathSearch probing =
        Enclosure.largeBound(part) == 0 ? PathSearch.counting(system, job) : search;
    List<String> names = Parameters.growing(part);
    return Bisection.least(
        floor,
        value -> meets(Parameters.fix(part, Valuation.EMPTY.with(names, value).values()), probing));
  }

  /** Lets the watch serve the free bound, and counts no further to the others than it must. */
  private OptionalLong measureAmidLargeBounds(Formula part) {
    List<Formula> free = part.find(Kind.AT_MOST).stream().filter(Parameters::isFree).toList();
    if (free.size() != 1 || !job.uses(Shortcut.DEAREST_PATHS)) {
      return OptionalLong.empty();
    }
    Formula single = freed(part, free.get(0));
    for (Enclosure enclosure : Enclosure.around(single, job)) {
      OptionalLong enough = measure(new NormalForm().of(enclosure.harder(0)));
      if (enough.isPresent() && enough.equals(measure(new NormalForm().of(enclosure.easier(0))))) {
        return enough;
      }
    }
    return measure(single);
  }

  private boolean meets(Formula part, PathSearch fallback) {
    Boolean known = decided.get(part);
    if (known == null) {
      known = decide(part, fallback);
      decided.put(part, known);
    }
    return known;
  }

  private boolean decide(Formula part, PathSearch fallback) {
    Formula bound = decisiveBound(part);
    if (bound != null) {
      Formula free = freed(part, bound);
      if (Parameters.shrinking(free).isEmpty()) {
        OptionalLong least = measure(free);
        if (least.isPresent()) {
          return least.getAsLong() <= (Parameters.isFree(bound) ? Amounts.HUGE : bound.number());
        }
      } else if (!Parameters.isFree(bound)) {
        TimedViolations violations = timed(free);
        if (violations != null) {
          return !violations.exist(bound.number());
        }
      }
    }
    return !fallback.exists(Formula.not(part));
  }

  /** The bound that is better measured than counted, if there is just one. */
  private @Nullable Formula decisiveBound(Formula part) {
    if (!job.uses(Shortcut.DEAREST_PATHS)) {
      return null;
    }
    Response response = Response.of(part);
    if (response != null) {
      return response.bound();
    }
    Map<Formula, Polarity> bounds = Polarity.of(part, Kind.AT_MOST);
    bounds.keySet().removeIf(bound -> !Parameters.isFree(bound) && bound.number() <= WORTH_A_WATCH);
    Formula bound = bounds.size() == 1 ? bounds.keySet().iterator().next() : null;
    return bound != null
            && bounds.get(bound) != Polarity.BOTH
            && Parameters.canBound(bound.child(0))
        ? bound
        : null;
  }

  /** The part with a parameter for the bound, so that it is the same for all of its values. */
  private static Formula freed(Formula part, Formula bound) {
    Formula free = Formula.atMost(bound.child(0), ONLY);
    return part.rewrite(node -> node.equals(bound) ? free : node);
  }

  /** The least value of a part's one growing parameter, where it can be measured. */
  private OptionalLong measure(Formula part) {
    return measured.computeIfAbsent(
        part,
        key -> {
          Response response = Response.of(part);
          if (response != null && part.isParametric()) {
            return OptionalLong.of(ResponseBound.of(system, response, job));
          }
          return timed(part) instanceof GrowingViolations delays
              ? OptionalLong.of(delays.leastBound())
              : OptionalLong.empty();
        });
  }

  private @Nullable TimedViolations timed(Formula part) {
    if (!lastTimed.containsKey(part)) {
      lastTimed.clear();
    }
    return lastTimed.computeIfAbsent(part, key -> TimedViolations.of(system, part, job));
  }

  @Override
  public @Nullable Trace counterexample(Formula formula) {
    for (Formula part : Requirements.of(formula, job)) {
      if (!meets(part, search)) {
        return refute(part);
      }
    }
    return null;
  }

  private @Nullable Trace refute(Formula part) {
    Formula violation = Formula.not(part);
    Formula bound = decisiveBound(part);
    if (bound != null && !Parameters.isFree(bound)) {
      Trace counted =
          job.attempt(
              COUNTING_ALLOWANCE, attempt -> PathSearch.counting(system, attempt).find(violation));
      if (counted != null) {
        return counted;
      }
      TimedViolations violations = timed(freed(part, bound));
      if (violations != null) {
        return violations.example(bound.number());
      }
    }

    // A path that violates the part even without its bounds needs no loops, and is sooner found.
    Trace plain =
        part.isParametric() && Parameters.shrinking(part).isEmpty()
            ? new PathSearch(system, job).find(Parameters.erase(violation))
            : null;
    return plain != null ? plain : search.find(violation);
  }
}
