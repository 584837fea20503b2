package magpie.checking;

import java.util.function.Function;
import magpie.checking.systems.TransitionSystem;
import magpie.logic.Formula;
import magpie.model.Valuation;
import magpie.model.traces.Trace;
import magpie.support.Costs;
import magpie.support.GaveUp;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Checks a machine by listing a product, and symbolically. The two are fast on different formulas,
 * so they take turns with a growing allowance of work. The one that answers is asked first the next
 * time.
 */
final class RivalCheckers implements Checker {
  private static final int GROWTH = 4;

  /** The symbolic checker starts afresh at each turn, so its turns are longer. */
  private static final int SYMBOLIC_FACTOR = 2;

  private final Job job;
  private final Job listingJob;
  private final Checker listing;
  private final Function<Job, Checker> newSymbolic;
  private final Job symbolicJob;
  private @Nullable Checker symbolic;
  private boolean listingsTurn = true;
  private long allowance;

  RivalCheckers(
      TransitionSystem system, Function<Job, Checker> newSymbolic, long firstAllowance, Job job) {
    this.job = job;
    this.newSymbolic = newSymbolic;
    listingJob = job.part();
    symbolicJob = job.part();
    listing = new ModelChecker(system, listingJob);
    allowance = firstAllowance;
  }

  private <T extends @Nullable Object> T ask(Function<Checker, T> question) {
    while (true) {
      Job part = listingsTurn ? listingJob : symbolicJob;
      long before = part.work();
      part.allow(Costs.add(before, Costs.multiply(allowance, listingsTurn ? 1 : SYMBOLIC_FACTOR)));
      try {
        return question.apply(listingsTurn ? listing : symbolic());
      } catch (GaveUp stop) {
        if (stop.reason() != GaveUp.Reason.ALLOWANCE) {
          throw stop;
        }
        if (!listingsTurn) {
          // Stopped midway, it may have left its diagrams half built. The other keeps its results.
          symbolic = null;
          allowance = Costs.multiply(allowance, GROWTH);
        }
        listingsTurn = !listingsTurn;
      } finally {
        job.spend(part.work() - before);
      }
    }
  }

  private Checker symbolic() {
    if (symbolic == null) {
      symbolic = newSymbolic.apply(symbolicJob);
    }
    return symbolic;
  }

  @Override
  public boolean holds(Formula formula) {
    return ask(checker -> checker.holds(formula));
  }

  @Override
  public @Nullable Valuation leastValuation(Formula formula) {
    return ask(checker -> checker.leastValuation(formula));
  }

  @Override
  public @Nullable Valuation leastValuationIfHolds(Formula formula) {
    return ask(checker -> checker.leastValuationIfHolds(formula));
  }

  @Override
  public @Nullable Trace counterexample(Formula formula) {
    return ask(checker -> checker.counterexample(formula));
  }
}
