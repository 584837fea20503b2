package magpie.checking;

import magpie.logic.Formula;
import magpie.model.Valuation;
import magpie.model.traces.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Answers whether all paths of one system satisfy a formula. Parameters are chosen once for all.
 */
public interface Checker {
  /** Whether for all values of the shrinking parameters some values of the growing ones will do. */
  boolean holds(Formula formula);

  /**
   * For a formula whose free parameters all grow: a least valuation, of which the largest value is
   * as small as can be, or null if none will do. A value too large to state is {@link
   * Costs#SATURATED}.
   */
  @Nullable Valuation leastValuation(Formula formula);

  /** The same, sooner, for a formula that is known to hold. */
  default @Nullable Valuation leastValuationIfHolds(Formula formula) {
    return leastValuation(formula);
  }

  /**
   * A path whose loops defeat every valuation, as {@link PathSearch#find} gives it. Null if the
   * formula holds, or if no single path shows that it does not.
   */
  @Nullable Trace counterexample(Formula formula);
}
