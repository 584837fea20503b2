package magpie.support;

/** The speed-ups. Users get all of them; tests turn them off to compare with the plain path. */
public enum Shortcut {
  /** Rewrite formulas before translating them. */
  REWRITING,
  /** Determinise a formula in parts, not whole. */
  PARTS,
  /** Drop free bounds that every finite-memory strategy meets anyway. */
  ERASURE,
  /** Decide huge fixed bounds from the problem with free bounds, where that settles it. */
  LARGE_BOUNDS,
  /** First try to answer requests whether or not they are made. */
  TRIGGER_ELIMINATION,
  /** Solve partial games while exploring. */
  EARLY_SOLVING,
  /** Keep antichains of budgets instead of counters. */
  ANTICHAINS,
  /** Check conjuncts apart, and measure bounds by dearest paths. */
  DEAREST_PATHS,
  /** Fix signals of one polarity, and split parts that share no output. */
  DECOMPOSITION,
  /** Solve games over signals state by state. */
  EXPLICIT_SIGNALS,
  /** Solve games over signals on sets of states. */
  SYMBOLIC_SIGNALS,
  /** Solve what is GR(1) by its own fixpoint. */
  GENERALISED_REACTIVITY,
  /** End with a loss as soon as a subset of the guarantees is lost. */
  LOST_SUBSETS,
  /** Look for a machine of a few states by SAT. */
  SMALL_MACHINES,
  /** Reorder the variables of decision diagrams as they grow. */
  REORDERING,
  /** Start a probe from the fixpoint of an earlier one. */
  REUSE,
  /** Keep sets of automaton states for each vertex instead of listing the product. */
  STATE_SETS,
  /** Decide fixed bounds over signals by one demanding environment, or by a timetable. */
  SCHEDULES,
  /** Let the garbage of decision diagrams pile up, instead of collecting at every chance. */
  LAZY_COLLECTION,
  /** Let the function of one output read the earlier ones, where the strategy is small. */
  SHARED_OUTPUTS,
  /** Merge the compatible states of a machine. */
  STATE_MERGING
}
