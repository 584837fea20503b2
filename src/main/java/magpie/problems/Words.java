package magpie.problems;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import magpie.checking.Checker;
import magpie.checking.LtlEquivalence;
import magpie.checking.ModelChecker;
import magpie.checking.circuits.CircuitChecker;
import magpie.checking.systems.TransitionSystem;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.model.Variable;
import magpie.model.controllers.Circuit;
import magpie.model.controllers.SignalMachine;
import magpie.model.traces.Trace;
import magpie.problems.goals.Goal;
import magpie.problems.goals.Logics;
import magpie.problems.goals.Lowering;
import magpie.support.InputError;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** Questions about formulas alone. */
public final class Words {
  private static final int MOST_LISTED_BITS = 10;

  private Words() {}

  public static Outcome satisfiable(Specification specification, Request request, Job job) {
    Goal goal = Goal.forWords(specification, request.bounds());
    List<String> atoms = atomsOf(goal.formula(), specification);
    job.progress().begin("checking");
    if (remembersMuch(goal.formula()) && request.objective() == null) {
      Trace word = symbolic(atoms, job).counterexample(Formula.not(goal.formula()));
      return satisfiedBy(word, goal, request).showing(specification.signals().variables());
    }
    TransitionSystem system = TransitionSystem.allWords(atoms);
    return Inquiry.answer(
            goal,
            request,
            new SatQuestion(system, goal, request.needsValues(), job),
            word ->
                word == null
                    ? Outcome.of(Verdict.SATISFIABLE)
                    : Checks.withTrace(Verdict.SATISFIABLE, word, goal.formula()),
            () -> Outcome.of(Verdict.UNSATISFIABLE),
            job)
        .showing(specification.signals().variables());
  }

  /** Whether an automaton would list too many combinations of the past, and no bound needs one. */
  private static boolean remembersMuch(Formula formula) {
    return formula.find(Kind.KAPPA).size() > MOST_LISTED_BITS && !formula.contains(Kind.AT_MOST);
  }

  /** All words are the plays of a circuit that only reads, and there each look back is one bit. */
  private static Checker symbolic(List<String> atoms, Job job) {
    Circuit reader = new Circuit(atoms.size(), new int[0], new int[0], new int[0]);
    Signals signals = new Signals(atoms, List.of(), false);
    return new CircuitChecker(
        SignalMachine.of(signals, Player.SYSTEM, reader, job),
        reader,
        () -> new ModelChecker(TransitionSystem.allWords(atoms), job),
        job);
  }

  private static Outcome satisfiedBy(@Nullable Trace word, Goal goal, Request request) {
    if (word == null || request.verdictOnly()) {
      return Outcome.of(word == null ? Verdict.UNSATISFIABLE : Verdict.SATISFIABLE);
    }
    return Outcome.of(Verdict.SATISFIABLE, goal.bounds(), null).withTrace(word);
  }

  /** Assume-guarantee on the system of all words (Faymonville and Zimmermann, Lemma 8). */
  public static Outcome implies(
      Specification premise, Specification conclusion, Request request, Job job) {
    Map<String, Formula> costs = new LinkedHashMap<>(premise.costs());
    conclusion
        .costs()
        .forEach(
            (name, count) -> {
              if (!count.equals(costs.getOrDefault(name, count))) {
                throw new InputError(
                    conclusion.placeOf(count),
                    "the two specifications define the cost function '" + name + "' differently");
              }
              costs.put(name, count);
            });
    Goal assumed = side(premise, conclusion, costs, request.bounds());
    Goal claimed = side(conclusion, premise, costs, request.bounds());
    Formula formula =
        Formula.implies(Goal.assumed(assumed.formula()), claimed.formulaAt(Valuation.EMPTY));
    Set<Variable> variables = new LinkedHashSet<>(premise.signals().variables());
    variables.addAll(conclusion.signals().variables());
    List<String> atoms = atomsOf(formula, premise, conclusion);
    Checker checker =
        remembersMuch(formula)
            ? symbolic(atoms, job)
            : new ModelChecker(TransitionSystem.allWords(atoms), job);
    return Checks.decide(checker, formula, request, job).showing(List.copyOf(variables));
  }

  private static Goal side(
      Specification own, Specification other, Map<String, Formula> costs, Valuation bounds) {
    return new Lowering(own, bounds)
        .sharingBoundsWith(other)
        .linear()
        .plainAssumptions()
        .overLetters(costs);
  }

  private static List<String> atomsOf(Formula formula, Specification... specifications) {
    Set<String> atoms = new LinkedHashSet<>();
    for (Specification specification : specifications) {
      atoms.addAll(specification.signals().all());
    }
    formula.find(Kind.ATOM).forEach(atom -> atoms.add(atom.name()));
    return List.copyOf(atoms);
  }

  public static Classification classify(Specification specification, Valuation bounds, Job job) {
    Goal goal = new Lowering(specification, bounds).linear().withUnitCosts();
    Formula assumption = Parameters.fix(Formula.and(specification.assumptions()), bounds.values());
    Formula formula = goal.formula();
    boolean comparable = !assumption.isParametric() && Logics.boundsOnlyEventualities(formula);
    job.progress().begin("checking");
    Arena witness = comparable ? LtlEquivalence.witness(formula, job) : null;
    return new Classification(
        Logics.of(specification),
        union(goal.growing(), Parameters.growing(assumption)),
        union(goal.shrinking(), Parameters.shrinking(assumption)),
        comparable ? Boolean.valueOf(witness == null) : null,
        witness);
  }

  private static List<String> union(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().sorted().toList();
  }
}
