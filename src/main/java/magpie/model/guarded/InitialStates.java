package magpie.model.guarded;

import magpie.model.Variables;
import magpie.model.Variables.StateVariable;
import magpie.model.guarded.Term.Operation;
import magpie.support.Job;

/**
 * Lists the states that satisfy the initial condition. It gives the variables their values one by
 * one and simplifies the condition, so that it need not try every combination.
 */
final class InitialStates {
  private final Variables variables;
  private final StateTable table;
  private final Job job;
  private final long[] packed;
  private final int[] state;

  private InitialStates(Variables variables, StateTable table, Job job) {
    this.variables = variables;
    this.table = table;
    this.job = job;
    packed = new long[variables.width()];
    state = new int[variables.list().size()];
  }

  static void addTo(StateTable table, GuardedCommands program, Job job) {
    new InitialStates(program.variables(), table, job).extend(0, program.initial().condition());
    if (table.size() == 0) {
      throw new ModelFault(program.initial().place(), "no state satisfies this initial condition");
    }
  }

  private void extend(int next, Term condition) {
    job.spend(condition.size());
    if (condition.isFalse()) {
      return;
    } else if (next == state.length) {
      if (condition.holds(state)) {
        table.number(packed, 0);
        job.progress().grewTo(table.size());
      }
      return;
    }
    StateVariable variable = variables.list().get(next);
    long[] range = possibleValues(condition, next);
    long last = Math.min(variable.high(), range[1]);
    for (long value = Math.max(variable.low(), range[0]); value <= last; value++) {
      state[next] = (int) value;
      variables.set(packed, 0, next, state[next]);
      extend(next + 1, Terms.given(condition, next, state[next]));
    }
  }

  /** The ends of a range outside which a variable makes the condition false. */
  private static long[] possibleValues(Term condition, int variable) {
    if (condition.operator == Operation.WITHIN && condition.variable == variable) {
      return new long[] {condition.low, condition.high};
    }
    long[] range = {Long.MIN_VALUE, Long.MAX_VALUE};
    boolean conjunction = condition.operator == Operation.AND;
    if (conjunction || condition.operator == Operation.OR) {
      range = possibleValues(condition.operands[0], variable);
      for (int i = 1; i < condition.operands.length; i++) {
        long[] other = possibleValues(condition.operands[i], variable);
        range[0] = conjunction ? Math.max(range[0], other[0]) : Math.min(range[0], other[0]);
        range[1] = conjunction ? Math.min(range[1], other[1]) : Math.max(range[1], other[1]);
      }
    }
    return range;
  }
}
