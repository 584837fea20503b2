package magpie.problems.goals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Parameters;
import magpie.logic.bounds.Polarity;
import magpie.logic.past.Past;
import magpie.model.Arena;
import magpie.model.Ranges;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.support.Diagnostic;
import magpie.support.InputError;
import magpie.support.Position;
import magpie.support.Spelling;

/** Checks what a specification's names mean, reports all that is wrong, and makes its goal. */
public final class Lowering {
  private static final int MOST_REPORTED = 20;
  private static final int MOST_PLACES = 4;
  private static final List<Kind> LATER =
      List.of(
          Kind.NEXT,
          Kind.UNTIL,
          Kind.RELEASE,
          Kind.WEAK_UNTIL,
          Kind.STRONG_RELEASE,
          Kind.DIAMOND,
          Kind.BOX);
  public static final String DEFAULT_COST = "cost";

  private final Specification specification;
  private final Valuation bounds;
  private final Formula assumption;
  private final Formula guarantee;
  private final Formula whole;
  private final Set<String> parameters = new TreeSet<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private Ranges ranges;
  private boolean startsWithEntry;

  public Lowering(Specification specification, Valuation bounds) {
    this.specification = specification;
    this.bounds = bounds;
    assumption = Formula.and(specification.assumptions());
    guarantee = Formula.and(specification.guarantees());
    whole = specification.formula();
    parameters.addAll(Parameters.of(whole).keySet());
    ranges = Ranges.ofWords(specification.signals(), Signals.NONE);
  }

  /** Lets the bounds also name the parameters of a second specification, and adds its ranges. */
  public Lowering sharingBoundsWith(Specification other) {
    parameters.addAll(Parameters.of(other.formula()).keySet());
    ranges = Ranges.ofWords(specification.signals(), other.signals());
    return this;
  }

  /** Refuses path quantifiers. */
  public Lowering linear() {
    for (Kind kind : List.of(Kind.EXISTS, Kind.FORALL)) {
      String letter = kind == Kind.EXISTS ? "E" : "A";
      for (Formula quantifier : whole.find(kind)) {
        report(
            quantifier,
            "the path quantifier " + letter + " belongs to CCTL*, which only 'check' takes");
      }
    }
    return this;
  }

  /** Refuses free parameters in assumptions. */
  public Lowering plainAssumptions() {
    Set<String> seen = new HashSet<>();
    for (Formula bound : assumption.find(Kind.AT_MOST)) {
      if (isFree(bound) && seen.add(bound.name())) {
        report(
            bound,
            "the parameter '"
                + bound.name()
                + "' is free in an assumption, and as a plain implication would silently be chosen"
                + " against it; fix it with --bound "
                + bound.name()
                + "=N");
      }
    }
    return this;
  }

  /** Makes each player answer for the ranges of its own numbers; otherwise all are demanded. */
  Lowering asGame() {
    ranges = Ranges.ofGame(specification.signals());
    return this;
  }

  /** Requires every atom to be an input or an output, and none to be both. */
  Lowering declaredSignals() {
    Set<String> declared = new LinkedHashSet<>(specification.signals().inputs());
    for (String output : new LinkedHashSet<>(specification.signals().outputs())) {
      if (!declared.add(output)) {
        report(Formula.atom(output), "the signal '" + output + "' is both an input and an output");
      }
    }
    List<Formula> parts = new ArrayList<>(specification.costs().values());
    parts.add(whole);
    requireAtoms(Formula.and(parts), declared, "is neither an input nor an output");
    return asGame();
  }

  Goal on(Arena arena) {
    ranges = Ranges.NONE;
    startsWithEntry = arena.severalStarts();
    requireAtoms(
        whole,
        new LinkedHashSet<>(arena.observing(whole).atoms()),
        "is not a proposition of the arena");
    requireOwnPast(whole);
    specification
        .costs()
        .forEach(
            (name, count) ->
                report(
                    count,
                    "the specification declares the cost function '"
                        + name
                        + "', but on an arena costs stand on the edges"));
    Map<String, Formula> meters = new LinkedHashMap<>();
    for (String name : arena.declaredCosts()) {
      meters.put(name, Formula.cost(name));
    }
    Map<String, Formula> named = withDefaults(meters, Formula.cost(Arena.STEPS));
    for (Formula cost : whole.find(Kind.COST)) {
      String action = Arena.actionOf(cost.name());
      Formula meter = named.get(cost.name());
      Diagnostic unusable =
          meter == null ? null : arena.definitions().unusableRewards().get(meter.name());
      if (unusable != null && !errors.contains(unusable)) {
        errors.add(unusable);
      } else if (meter == null && action != null) {
        named.put(cost.name(), cost);
        Set<String> actions = arena.actionNames();
        if (!actions.contains(action)) {
          report(
              cost,
              "no edge has the action '" + action + "'" + Spelling.suggestion(action, actions));
        }
      }
    }
    return resolve(named, meters.keySet());
  }

  /** A quantifier that stands under a temporal operator would see only the past of its own path. */
  private void requireOwnPast(Formula node) {
    if (!node.contains(Kind.KAPPA) || !(node.contains(Kind.EXISTS) || node.contains(Kind.FORALL))) {
      return;
    }
    Set<Formula> refused = new LinkedHashSet<>();
    for (Kind temporal : LATER) {
      for (Formula operator : node.find(temporal)) {
        refused.addAll(operator.find(Kind.EXISTS));
        refused.addAll(operator.find(Kind.FORALL));
      }
    }
    for (Formula quantifier : refused) {
      if (Past.occursIn(quantifier)) {
        report(
            quantifier,
            "a past operator cannot stand inside a path quantifier that is under a temporal operator");
      }
    }
  }

  /** The meters by every name that may stand for one: also the empty one, and that of steps. */
  private static Map<String, Formula> withDefaults(Map<String, Formula> meters, Formula steps) {
    Map<String, Formula> named = new HashMap<>(meters);
    named.putIfAbsent(Arena.STEPS, steps);
    if (meters.size() <= 1) {
      named.put("", meters.isEmpty() ? steps : meters.values().iterator().next());
    }
    return named;
  }

  /** With these cost functions; if there is none, with one under which each step costs 1. */
  public Goal overLetters(Map<String, Formula> costs) {
    costs.forEach(
        (name, count) -> {
          if (!Parameters.canBound(count)) {
            report(count, "the cost function '" + name + "' may depend only on the current letter");
          }
        });
    Map<String, Formula> meters = costs.isEmpty() ? Map.of(DEFAULT_COST, Formula.STEPS) : costs;
    return resolve(withDefaults(meters, Formula.STEPS), meters.keySet());
  }

  /**
   * With each step costing 1 under whatever cost function is named. An action may be any step's.
   */
  public Goal withUnitCosts() {
    return finish(
        cost ->
            Arena.actionOf(cost.name()) == null
                ? Formula.STEPS
                : Formula.count(List.of(Formula.atom(cost.name())), 1));
  }

  private void requireAtoms(Formula formula, Set<String> declared, String complaint) {
    for (Formula atom : formula.find(Kind.ATOM)) {
      String name = atom.name();
      if (!declared.contains(name) && errors.size() <= MOST_REPORTED) {
        String word = operatorsFusedWith(atom) + name;
        String fused = word.equals(name) ? "" : ", nor is '" + name + "' after its operators";
        report(atom, "'" + word + "' " + complaint + fused + Spelling.suggestion(word, declared));
      }
    }
  }

  /** A mistyped "Grant" is read as "G rant", but the user thinks of the whole word. */
  private String operatorsFusedWith(Formula atom) {
    Position place = specification.placeOf(atom);
    if (place == null) {
      return "";
    }
    String line = place.text();
    int end = line.offsetByCodePoints(0, place.column() - 1);
    int start = end;
    while (start > 0 && "AEFGX".indexOf(line.charAt(start - 1)) >= 0) {
      start--;
    }
    return line.startsWith(atom.name(), end) ? line.substring(start, end) : "";
  }

  private Goal resolve(Map<String, Formula> named, Set<String> declared) {
    for (Formula cost : whole.find(Kind.COST)) {
      if (!named.containsKey(cost.name())) {
        report(cost, unresolved(cost.name(), declared));
      }
    }
    return finish(cost -> named.getOrDefault(cost.name(), cost));
  }

  private static String unresolved(String name, Set<String> known) {
    if (Arena.actionOf(name) != null) {
      return name + " needs an arena with actions; over signals, write Y for the previous step";
    }
    return name.isEmpty()
        ? "there are several cost functions, so say which is meant: @" + String.join(" or @", known)
        : "there is no cost function '" + name + "'" + Spelling.suggestion(name, known);
  }

  private Goal finish(UnaryOperator<Formula> meterOf) {
    for (String name : bounds.values().keySet()) {
      if (!parameters.contains(name)) {
        String hint =
            parameters.isEmpty() ? "; it has none" : Spelling.suggestion(name, parameters);
        errors.add(
            new Diagnostic(
                null, "--bound: the specification has no parameter '" + name + "'" + hint));
      }
    }
    checkParameters(assumption);
    checkParameters(guarantee);
    if (!errors.isEmpty()) {
      throw new InputError(errors.subList(0, Math.min(errors.size(), MOST_REPORTED)));
    }
    Formula lowered = lower(guarantee, meterOf);
    Formula assumed = Goal.assumed(lower(assumption, meterOf));
    return new Goal(
        ranges.assumption(assumed),
        ranges.guarantee(assumed, lowered),
        bounds,
        Parameters.growing(lowered),
        Parameters.shrinking(lowered));
  }

  private Formula lower(Formula formula, UnaryOperator<Formula> meterOf) {
    Formula placed =
        startsWithEntry && !formula.is(Kind.TRUE) ? Past.afterFirstStep(formula) : formula;
    Formula metered =
        placed.contains(Kind.COST)
            ? placed.rewrite(node -> node.is(Kind.COST) ? meterOf.apply(node) : node)
            : placed;
    return Parameters.fix(metered, bounds.values());
  }

  private void checkParameters(Formula formula) {
    if (!formula.isParametric()) {
      return;
    }
    Map<String, Map<Formula, Polarity>> uses = new TreeMap<>();
    Polarity.of(formula, Kind.AT_MOST)
        .forEach(
            (bound, polarity) -> {
              if (isFree(bound)) {
                uses.computeIfAbsent(bound.name(), name -> new LinkedHashMap<>())
                    .put(bound, polarity);
                requirePropositional(bound);
              }
            });
    uses.forEach(this::requireOneDirection);
  }

  private void requirePropositional(Formula bound) {
    if (!Parameters.canBound(bound.child(0))) {
      report(
          bound,
          "a count that is compared with the free parameter '"
              + bound.name()
              + "' must be propositional, without temporal operators, the past or kappa");
    }
  }

  private void requireOneDirection(String name, Map<Formula, Polarity> uses) {
    if (uses.values().stream().reduce(Polarity::join).orElseThrow() != Polarity.BOTH) {
      return;
    }
    List<Position> places =
        uses.keySet().stream()
            .flatMap(bound -> specification.places().getOrDefault(bound, List.of()).stream())
            .distinct()
            .limit(MOST_PLACES)
            .toList();
    errors.add(
        new Diagnostic(
            places.isEmpty() ? null : places.get(0),
            "the parameter '"
                + name
                + "' is both growing and shrinking, which makes the problem undecidable; use two"
                + " parameters, or fix it with --bound "
                + name
                + "=N"));
    places.stream()
        .skip(1)
        .forEach(place -> errors.add(new Diagnostic(place, "'" + name + "' is also used here")));
  }

  private boolean isFree(Formula bound) {
    return Parameters.isFree(bound) && !bounds.has(bound.name());
  }

  private void report(Formula node, String message) {
    errors.add(new Diagnostic(specification.placeOf(node), message));
  }
}
