package magpie.checking.circuits;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import magpie.bdd.Diagrams;
import magpie.checking.Checker;
import magpie.checking.Requirements;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Parameters;
import magpie.logic.bounds.Polarity;
import magpie.logic.bounds.Relativised;
import magpie.logic.bounds.Response;
import magpie.logic.rewrite.Conjuncts;
import magpie.logic.rewrite.NormalForm;
import magpie.model.Valuation;
import magpie.model.controllers.Circuit;
import magpie.model.controllers.SignalMachine;
import magpie.model.traces.Trace;
import magpie.support.Bisection;
import magpie.support.Costs;
import magpie.support.Job;
import magpie.support.Shortcut;
import org.jspecify.annotations.Nullable;

/** Checks a machine that is a circuit, requirement by requirement, without unfolding it. */
public final class CircuitChecker implements Checker {
  private static final long LARGEST_COUNTED = 256;

  private final SignalMachine machine;
  private final Supplier<Checker> unfolded;
  private final Job job;
  private final StepVariables variables;
  private final Diagrams bdds;
  private final EncodedBuchi automata;
  private final SymbolicCircuit circuit;
  private final Tableau tableau;
  private final Map<String, Integer> outputs = new HashMap<>();
  private final Map<Formula, Boolean> decided = new HashMap<>();
  private final Map<Formula, OptionalLong> longestWaits = new HashMap<>();
  private final Map<List<Object>, FairPaths> assuming = new HashMap<>();
  private @Nullable ReachableSteps reachable;

  /**
   * Begins to check a machine with this circuit.
   *
   * @param unfolded is asked about shrinking parameters, parameters on several meters in one
   *     requirement, and counterexamples with loops to pump
   */
  public CircuitChecker(SignalMachine machine, Circuit gates, Supplier<Checker> unfolded, Job job) {
    this.machine = machine;
    this.unfolded = unfolded;
    this.job = job;
    variables = new StepVariables(job);
    bdds = variables.bdds;
    automata = new EncodedBuchi(variables, job);
    circuit = new SymbolicCircuit(gates, variables);
    tableau = new Tableau(variables, this::valueOf);
    machine.emitted().forEach(name -> outputs.put(name, outputs.size()));
  }

  /** An output that in some reachable state depends on the inputs, or -1. */
  public static int outputThatReadsInputs(Circuit gates, Job job) {
    BitSet read = new BitSet();
    read.set(1, 1 + gates.inputs());
    int firstGate = 1 + gates.inputs() + gates.latches().length;
    for (int i = 0; i < gates.operands().length; i++) {
      read.set(firstGate + i / 2, read.get(firstGate + i / 2) || read.get(gates.operands()[i] / 2));
    }
    if (IntList.of(gates.outputs()).intStream().noneMatch(output -> read.get(output / 2))) {
      return -1;
    }
    StepVariables variables = new StepVariables(job);
    SymbolicCircuit circuit = new SymbolicCircuit(gates, variables);
    ReachableSteps reachable = new ReachableSteps(circuit, variables, job);
    StepRelation relation = new StepRelation(reachable.clusters(), new BitSet(), variables);
    for (int output = 0; output < gates.outputs().length; output++) {
      int value = circuit.output(output);
      int canBeTrue = relation.predecessors(Diagrams.TRUE, value);
      int canBeFalse = relation.predecessors(Diagrams.TRUE, variables.bdds.not(value));
      if (variables.bdds.intersect(variables.bdds.and(reachable.states(), canBeTrue), canBeFalse)) {
        return output;
      }
    }
    return -1;
  }

  private int valueOf(Formula atom) {
    if (atom.is(Kind.TICK)) {
      return variables.ofSignal();
    }
    Integer output = outputs.get(atom.name());
    return output != null
        ? circuit.output(output)
        : circuit.input(machine.read().indexOf(atom.name()));
  }

  private List<Formula> requirements(Formula formula) {
    NormalForm normal = new NormalForm();
    List<Formula> parts = new ArrayList<>();
    for (Formula part : Requirements.of(formula, job)) {
      // Each direction of an equivalence may fall into many small requirements.
      parts.addAll(
          part.is(Kind.IFF) && !part.isPropositional()
              ? Requirements.of(
                  Formula.and(
                      Formula.implies(part.child(0), part.child(1)),
                      Formula.implies(part.child(1), part.child(0))),
                  job)
              : List.of(part));
    }
    Set<Formula> seen = new HashSet<>();
    for (Formula part : reachable == null ? parts : List.<Formula>of()) {
      List<Formula> pieces = new ArrayList<>(new Conjuncts().of(normal.negation(part)));
      // An output brings all its inputs along, and no guess could stand between them afterwards.
      pieces.sort(Comparator.comparing(this::mentionsOutput));
      pieces.forEach(piece -> tableau.reserve(piece, seen));
    }
    return parts;
  }

  private boolean mentionsOutput(Formula formula) {
    return formula.find(Kind.ATOM).stream().anyMatch(atom -> outputs.containsKey(atom.name()));
  }

  @Override
  public boolean holds(Formula formula) {
    return requirements(formula).stream().allMatch(this::meets);
  }

  private boolean meets(Formula part) {
    Boolean known = decided.get(part);
    if (known == null) {
      known = decide(part);
      decided.put(part, known);
    }
    return known;
  }

  private boolean decide(Formula part) {
    Map<Formula, Polarity> bounds = Polarity.of(part, Kind.AT_MOST);
    if (!part.isParametric() && bounds.size() == 1 && bounds.containsValue(Polarity.POSITIVE)) {
      Formula bound = bounds.keySet().iterator().next();
      if (bound.number() > LARGEST_COUNTED && bound.child(0).isPropositional()) {
        return meetsFromBelow(part, bound);
      }
    }
    return searchViolations(part);
  }

  /** Counts no further than the circuit needs, however generous the bound is. */
  private boolean meetsFromBelow(Formula part, Formula bound) {
    UnaryOperator<Formula> with = other -> part.rewrite(node -> node.equals(bound) ? other : node);
    Formula meter = bound.child(0);
    Formula free = with.apply(Formula.atMost(meter, "x"));
    if (!meets(free)) {
      return false;
    }
    LongPredicate suffices =
        value ->
            value > bound.number() || searchViolations(with.apply(Formula.atMost(meter, value)));
    return longestWaits
            .computeIfAbsent(free, this::longestWait)
            .orElseGet(() -> Bisection.least(0, suffices))
        <= bound.number();
  }

  private boolean searchViolations(Formula part) {
    Relativised relativised = Relativised.of(part);
    if (relativised.ticks().size() > 1 || !Parameters.shrinking(part).isEmpty()) {
      return unfolded.get().holds(part);
    }
    try (FairPaths violations =
        violationsOf(relativised.formula(), !relativised.ticks().isEmpty())) {
      if (relativised.ticks().isEmpty()) {
        return !violations.exist();
      }
      Formula tick = relativised.ticks().get(0);
      return !violations.existPumpable(
          tableau.valueOf(tick), tableau.valueOf(Formula.costly(tick.child(0))));
    }
  }

  private FairPaths violationsOf(Formula part, boolean allSignals) {
    if (reachable == null) {
      reachable = new ReachableSteps(circuit, variables, job);
    }
    // A relation quantifies only the variables that exist when it is made.
    part.find(Kind.TICK).forEach(tick -> tableau.valueOf(Formula.costly(tick.child(0))));
    part.find(Kind.TICK).forEach(tableau::valueOf);
    PathConditions conditions = new PathConditions(bdds, circuit.initial());
    List<Formula> counting = new ArrayList<>();
    List<Formula> plain = new ArrayList<>();
    for (Formula conjunct : new Conjuncts().of(new NormalForm().negation(part))) {
      (Tableau.canRead(conjunct) ? plain : counting).add(conjunct);
    }
    tableau.require(plain, conditions);
    if (!counting.isEmpty()) {
      automata.require(new NormalForm().of(Formula.and(counting)), tableau, conditions);
    }
    return new FairPaths(variables, reachable, conditions, allSignals);
  }

  @Override
  public @Nullable Valuation leastValuation(Formula formula) {
    return holds(formula) ? leastValuationIfHolds(formula) : null;
  }

  @Override
  public Valuation leastValuationIfHolds(Formula formula) {
    List<Formula> parts = requirements(formula);
    List<String> names = Parameters.growing(formula);
    long common = leastValue(parts, Valuation.EMPTY, names);
    Valuation values =
        Valuation.EMPTY.with(names, common > Costs.LARGEST ? Costs.SATURATED : common);
    for (String name : names.size() > 1 && common <= Costs.LARGEST ? names : List.<String>of()) {
      values = values.with(name, leastValue(parts, values, List.of(name)));
    }
    return values;
  }

  private long leastValue(List<Formula> parts, Valuation others, List<String> names) {
    long least = 0;
    for (Formula part : parts) {
      if (Parameters.growing(part).stream().noneMatch(names::contains)) {
        continue;
      }
      OptionalLong wait = longestWaits.computeIfAbsent(part, this::longestWait);
      if (wait.isPresent()) {
        least = Math.max(least, wait.getAsLong());
      } else {
        least =
            Bisection.least(
                least, value -> meets(Parameters.fix(part, others.with(names, value).values())));
      }
    }
    return least;
  }

  /** The least bound of a requirement that holds, if it is a response under assumptions. */
  private OptionalLong longestWait(Formula part) {
    List<Formula> excuses = new ArrayList<>(part.operands(Kind.OR));
    List<Formula> bounded = excuses.stream().filter(Formula::isParametric).toList();
    Response response = bounded.size() == 1 ? Response.of(bounded.get(0)) : null;
    if (response == null
        || response.scope() != Response.Scope.ALL
        || !job.uses(Shortcut.DEAREST_PATHS)) {
      return OptionalLong.empty();
    }
    excuses.removeAll(bounded);
    int trigger = tableau.valueOf(response.trigger());
    int waiting = tableau.valueOf(Formula.not(response.goal()));
    Formula meter = response.meter();
    meter.children().forEach(tableau::valueOf);
    Map<Long, Integer> steps = Map.of(0L, waiting);
    FairPaths assumed = pathsWithout(Formula.or(excuses));
    for (int term = 0; term < meter.children().size(); term++) {
      int counted = tableau.valueOf(meter.child(term));
      Map<Long, Integer> split = new TreeMap<>();
      for (Map.Entry<Long, Integer> some : steps.entrySet()) {
        long more = Costs.add(some.getKey(), meter.weight(term));
        split.merge(some.getKey(), bdds.andNot(some.getValue(), counted), bdds::or);
        split.merge(more, bdds.and(some.getValue(), counted), bdds::or);
      }
      split.values().removeIf(none -> none == Diagrams.FALSE);
      steps = split;
    }
    return OptionalLong.of(assumed.mostExpensiveRun(trigger, steps));
  }

  /**
   * Responses tend to share their assumptions. Paths know only the variables that preceded them.
   */
  private FairPaths pathsWithout(Formula excuse) {
    FairPaths paths = assuming.get(List.of(excuse, variables.count()));
    if (paths == null) {
      paths = violationsOf(excuse, true);
      assuming.put(List.of(excuse, variables.count()), paths);
    }
    return paths;
  }

  @Override
  public @Nullable Trace counterexample(Formula formula) {
    for (Formula part : requirements(formula)) {
      if (!meets(part)) {
        Formula unbounded = Parameters.erase(part);
        return Parameters.shrinking(part).isEmpty() && !meets(unbounded)
            ? example(unbounded)
            : unfolded.get().counterexample(part);
      }
    }
    return null;
  }

  private Trace example(Formula violated) {
    try (FairPaths violations = violationsOf(violated, true)) {
      return Trace.Word.of(machine.signals().visible(), violations.example(), this::letter);
    }
  }

  private Set<String> letter(BitSet assignment) {
    Set<String> holding = new HashSet<>();
    circuit.inputsIn(assignment).stream().forEach(input -> holding.add(machine.read().get(input)));
    for (int output = 0; output < machine.emitted().size(); output++) {
      if (bdds.holds(circuit.output(output), assignment)) {
        holding.add(machine.emitted().get(output));
      }
    }
    return holding;
  }
}
