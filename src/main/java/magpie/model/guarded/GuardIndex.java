package magpie.model.guarded;

import java.util.ArrayList;
import java.util.List;
import magpie.model.Variables;
import magpie.model.Variables.StateVariable;
import magpie.model.guarded.GuardedCommands.Command;
import magpie.model.guarded.Term.Operation;

/**
 * A module's commands by the value of the variable that their guards test most, which usually is
 * the module's program counter. For each value only the commands that it can enable are kept, with
 * the rest of their guards.
 */
final class GuardIndex {
  private static final int NO_PIVOT = -1;

  /** The most guard nodes that the index of one module may hold. */
  private static final long LARGEST = 1 << 20;

  private final Command[] commands;
  private final long size;
  private final int pivot;
  private final int lowest;
  private final Command[][] byValue;

  GuardIndex(List<Command> module, Variables variables) {
    commands = module.toArray(new Command[0]);
    List<StateVariable> list = variables.list();
    int[] tests = new int[list.size()];
    long nodes = 1;
    for (Command command : commands) {
      nodes += command.guard().size();
      for (Term conjunct : command.guard().conjuncts()) {
        if (conjunct.operator == Operation.WITHIN) {
          tests[conjunct.variable] += conjunct.low == conjunct.high ? 2 : 1;
        }
      }
    }
    size = nodes;
    int best = NO_PIVOT;
    for (int i = 0; i < tests.length; i++) {
      if (tests[i] > (best == NO_PIVOT ? 0 : tests[best]) && range(list.get(i)) <= LARGEST / size) {
        best = i;
      }
    }
    pivot = best;
    lowest = best == NO_PIVOT ? 0 : list.get(best).low();
    byValue = new Command[best == NO_PIVOT ? 0 : (int) range(list.get(best))][];
  }

  private static long range(StateVariable variable) {
    return (long) variable.high() - variable.low() + 1;
  }

  /** The nodes of all guards. */
  long size() {
    return size;
  }

  /** The commands that may be enabled in a state, with guards that are right for that state. */
  Command[] candidates(int[] state) {
    if (pivot == NO_PIVOT) {
      return commands;
    }
    int slot = state[pivot] - lowest;
    if (byValue[slot] == null) {
      byValue[slot] = specialised(state[pivot]);
    }
    return byValue[slot];
  }

  private Command[] specialised(int value) {
    List<Command> left = new ArrayList<>();
    for (Command command : commands) {
      Term guard = Terms.given(command.guard(), pivot, value);
      if (!guard.isFalse()) {
        left.add(new Command(command.place(), command.port(), guard, command.branches()));
      }
    }
    return left.toArray(new Command[0]);
  }
}
