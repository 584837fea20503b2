package magpie.model.guarded;

import java.util.Arrays;
import magpie.model.Variables;
import magpie.model.Variables.StateVariable;
import magpie.model.guarded.GuardedCommands.Assignment;
import magpie.model.guarded.GuardedCommands.Branch;
import magpie.model.guarded.GuardedCommands.Command;
import magpie.model.guarded.GuardedCommands.Synchronisation;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** Finds the choices of one state after another, and numbers the states that they lead to. */
final class Successors {
  /** How far the sum of a command's probabilities may be from 1, as in PRISM's default. */
  private static final double ROUNDING = 1e-5;

  /** How many nodes of guards count as one unit of work. */
  private static final int NODES_PER_UNIT = 64;

  private final GuardedCommands program;
  private final StateTable table;
  private final Job job;
  private final Variables variables;
  private final StateVariable[] ranges;
  private final int width;
  private final GuardIndex[] modules;
  private final long workPerState;
  private final Synchronisation[] synchronisations;
  private final StateChoices choices = new StateChoices();
  private final int[] state;

  /** By port, the commands that the state enables. */
  private final Command[][] enabled;

  private final int[] enabledCount;

  /** The commands that take part in the choice at hand. */
  private final Command[] picked;

  /** The packed state, and then that after the branches of the first one, two, ... of them. */
  private final long[] updated;

  private int owner;
  private @Nullable Command unclaimed;
  private int offered;

  Successors(GuardedCommands program, StateTable table, Job job) {
    this.program = program;
    this.table = table;
    this.job = job;
    variables = program.variables();
    ranges = variables.list().toArray(new StateVariable[0]);
    width = variables.width();
    modules = new GuardIndex[program.modules().size()];
    long nodes = 0;
    for (int i = 0; i < modules.length; i++) {
      modules[i] = new GuardIndex(program.modules().get(i), variables);
      nodes += modules[i].size();
    }
    workPerState = 1 + nodes / NODES_PER_UNIT;
    synchronisations = program.synchronisations().toArray(new Synchronisation[0]);
    state = new int[ranges.length];
    enabled = new Command[program.ports()][1];
    enabledCount = new int[program.ports()];
    picked = new Command[modules.length];
    updated = new long[(modules.length + 1) * width];
  }

  /** The choices of the state with this number. They are valid until the next call. */
  StateChoices of(int number) {
    job.spend(workPerState);
    System.arraycopy(table.words(), number * width, updated, 0, width);
    variables.unpack(updated, 0, state);
    choices.clear();
    owner = GuardedCommands.NOBODY;
    unclaimed = null;
    offered = 0;
    try {
      findEnabled();
      for (Synchronisation synchronisation : synchronisations) {
        if (isEnabled(synchronisation.ports())) {
          pick(synchronisation, synchronisation.ports().length - 1);
        }
      }
      if (owner == GuardedCommands.NOBODY && offered > 1 && unclaimed != null) {
        throw new ModelFault(
            unclaimed.place(),
            "this command belongs to no player, and nobody else makes the choice");
      }
    } catch (ModelFault fault) {
      throw fault.in(variables.shown(state));
    }
    return choices;
  }

  /** The player who moves in the last state. */
  int owner() {
    return Math.max(0, owner);
  }

  private void findEnabled() {
    Arrays.fill(enabledCount, 0);
    for (GuardIndex module : modules) {
      for (Command command : module.candidates(state)) {
        if (command.guard().holds(state)) {
          int port = command.port();
          if (enabledCount[port] == enabled[port].length) {
            enabled[port] = Arrays.copyOf(enabled[port], 2 * enabledCount[port]);
          }
          enabled[port][enabledCount[port]++] = command;
        }
      }
    }
  }

  private boolean isEnabled(int[] ports) {
    for (int port : ports) {
      if (enabledCount[port] == 0) {
        return false;
      }
    }
    return true;
  }

  /** Tries all commands of the ports up to this one. The first varies fastest, as in PRISM. */
  private void pick(Synchronisation synchronisation, int last) {
    if (last < 0) {
      claim(synchronisation.player());
      branch(0, synchronisation.ports().length, 1);
      choices.close(synchronisation.action());
      return;
    }
    int port = synchronisation.ports()[last];
    for (int i = 0; i < enabledCount[port]; i++) {
      picked[last] = enabled[port][i];
      pick(synchronisation, last - 1);
    }
  }

  private void claim(int player) {
    offered++;
    if (player == GuardedCommands.NOBODY) {
      unclaimed = picked[0];
    } else if (owner == GuardedCommands.NOBODY) {
      owner = player;
    } else if (owner != player) {
      throw new ModelFault(
          picked[0].place(),
          ("players take turns, but both '" + program.players().get(owner))
              + ("' and '" + program.players().get(player) + "' can move"));
    }
  }

  /** Combines the branches of the picked commands, from this one on. */
  private void branch(int next, int count, double probability) {
    if (next == count) {
      job.charge();
      choices.add(table.number(updated, count * width), probability);
      return;
    }
    Command command = picked[next];
    double sum = 0;
    for (Branch branch : command.branches()) {
      double share = branch.probability().real(state);
      if (share > 0) {
        apply(branch, (next + 1) * width);
        branch(next + 1, count, probability * share);
      } else if (share != 0) {
        throw new ModelFault(command.place(), "a probability is " + Term.shown(share));
      }
      sum += share;
    }
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new ModelFault(
          command.place(), "the probabilities sum to " + Term.shown(sum) + " rather than 1");
    }
  }

  private void apply(Branch branch, int offset) {
    for (int word = offset; word < offset + width; word++) {
      updated[word] = updated[word - width];
    }
    for (Assignment assignment : branch.assignments()) {
      int value = assignment.value().integer(state);
      StateVariable range = ranges[assignment.variable()];
      if (value < range.low() || value > range.high()) {
        throw new ModelFault(
            assignment.place(),
            ("this update gives '" + range.name() + "' the value " + value)
                + (", outside its range " + range.range() + ","));
      }
      variables.set(updated, offset, assignment.variable(), value);
    }
  }
}
