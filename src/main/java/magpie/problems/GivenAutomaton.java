package magpie.problems;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import magpie.checking.Verifier;
import magpie.logic.AtomNames;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Relativised;
import magpie.model.ListedAutomaton;
import magpie.model.Player;
import magpie.model.Valuation;
import magpie.model.controllers.Strategy;
import magpie.problems.goals.Goal;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Spelling;
import magpie.synthesis.Board;
import magpie.synthesis.Challenge;
import magpie.synthesis.Win;

/** A game whose automaton the user supplies: that of the relativised specification. */
final class GivenAutomaton {
  private static final String UNCHECKED =
      "a loss for every bound has no counter-strategy to check, so it rests on the automaton being"
          + " that of the relativised specification";

  private GivenAutomaton() {}

  /**
   * Solves the automaton's game, and checks the winner's strategy against the specification.
   *
   * @param known the propositions or signals that the automaton may read
   */
  static Outcome solve(Board board, Goal goal, Collection<String> known, Request request, Job job) {
    ListedAutomaton given = Objects.requireNonNull(request.automaton());
    if (request.objective() != null) {
      throw new InputError(
          "a search for the best bounds needs an automaton for each value: use --translator");
    }
    Formula formula = goal.formulaAt(Valuation.EMPTY);
    Formula relativised = Relativised.of(formula).goal(meter -> board.diverges(meter, job));
    requireKnownAtoms(given, AtomNames.of(relativised), known);
    boolean specified = !relativised.is(Kind.TRUE);
    Set<Player> wanted =
        request.verdictOnly() && !specified
            ? Set.of()
            : formula.isParametric() || !(specified || request.counterStrategy())
                ? Set.of(Player.SYSTEM)
                : Set.of(Player.values());
    Win win = board.play(new Challenge(relativised, Player.SYSTEM, wanted), job);
    boolean won = win.winner() == Player.SYSTEM;
    Strategy strategy = win.strategy();
    Valuation least = Valuation.EMPTY;
    if (specified) {
      least =
          strategy == null
              ? null
              : Verifier.leastValuation(strategy, won ? formula : Formula.not(formula), job);
    }
    if (least == null) {
      requireCostsRead(given, relativised);
      if (strategy != null) {
        throw new InputError(
            "the automaton is not that of the specification: the strategy that wins for one loses"
                + " for the other");
      }
      Outcome loss = Outcome.of(Verdict.UNREALIZABLE);
      return request.verdictOnly() ? loss : loss.noting(UNCHECKED);
    }
    Verdict verdict = won ? Verdict.REALIZABLE : Verdict.UNREALIZABLE;
    if (request.verdictOnly()) {
      return Outcome.of(verdict);
    }
    Valuation valuation = goal.bounds().with(goal.shrinking(), 0).with(least);
    return Outcome.of(verdict, valuation, strategy);
  }

  private static void requireKnownAtoms(
      ListedAutomaton given, AtomNames names, Collection<String> known) {
    Set<String> readable = new LinkedHashSet<>(known);
    for (String atom : given.atoms()) {
      if (!readable.contains(atom) && names.meaning(Formula.atom(atom)).is(Kind.ATOM)) {
        throw new InputError(
            "the automaton reads '"
                + atom
                + "', which the game does not have"
                + (AtomNames.couldBeOne(atom)
                    ? "; give the specification that it was made from, with the same bounds free"
                    : Spelling.suggestion(atom, readable)));
      }
    }
  }

  /** An automaton that misses what the costs mean counts only if its winner passes the check. */
  private static void requireCostsRead(ListedAutomaton given, Formula relativised) {
    if (Translations.unreadableCost(relativised) != null) {
      throw new InputError(
          "an automaton cannot read an arena's costs, which fixed bounds and kappa need: use"
              + " --translator");
    }
    AtomNames names = AtomNames.of(relativised);
    for (Formula costly : relativised.find(Kind.COSTLY)) {
      String name = names.spell(costly).name();
      if (costly.child(0).is(Kind.COST) && !given.atoms().contains(name)) {
        throw new InputError(
            "the arena has a cycle that costs nothing, so the automaton must read '"
                + name
                + "': translate a formula that names the cost, as in F<=x@time, or use"
                + " --translator");
      }
    }
  }
}
