package magpie.formats.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import magpie.bdd.Diagrams;
import magpie.graph.Numbering;
import magpie.model.controllers.SignalMachine;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * A step as one case for each state, in the user's terms. The machine starts in state 0.
 *
 * @param cases in the order of the states
 */
record StateCases(List<Case> cases) implements Target.Step {
  /**
   * @param outputs one for each output port
   * @param next the number of the next state
   */
  record Case(List<CodeExpression> outputs, CodeExpression next) {}

  /** Beyond this many operands a circuit is easier to read. */
  private static final int MOST_OPERANDS = 400;

  /** A circuit knows only bits, so numbers get more room; this still fits a method of Java. */
  private static final int MOST_OPERANDS_WITH_NUMBERS = 2000;

  private static final int MOST_STATES = 250;
  private static final long MOST_UNITS = 500_000;

  /** The cases, or null if they would be too long. */
  static @Nullable StateCases ifReadable(
      SignalMachine machine, Ports ports, Target target, Job job) {
    if (!machine.unfoldsWithin(MOST_UNITS, job) || machine.states() > MOST_STATES) {
      return null;
    }
    int room = machine.signals().variables().isEmpty() ? MOST_OPERANDS : MOST_OPERANDS_WITH_NUMBERS;
    return job.attempt(
        MOST_UNITS, part -> of(machine, ports, new GuardText(machine, ports, target, room, part)));
  }

  private static StateCases of(SignalMachine machine, Ports ports, GuardText conditions) {
    Numbering<Integer> states = new Numbering<>();
    states.number(machine.initial());
    List<Case> cases = new ArrayList<>();
    for (int number = 0; number < states.size(); number++) {
      SignalMachine.State state = machine.table().get(states.get(number));
      List<CodeExpression> outputs = new ArrayList<>();
      for (Port port : ports.outputs()) {
        outputs.add(output(port, state, conditions));
      }
      Map<Long, Integer> successors = new LinkedHashMap<>();
      for (int i = 0; i < state.guards().length; i++) {
        successors.merge(
            (long) state.successors()[i], conditions.copy(state.guards()[i]), conditions.bdds::or);
      }
      LongFunction<String> name = next -> Integer.toString(states.number((int) next));
      cases.add(new Case(outputs, conditions.choice(successors, name)));
    }
    return new StateCases(cases);
  }

  private static CodeExpression output(Port port, SignalMachine.State state, GuardText conditions) {
    if (port.isBoolean()) {
      return conditions.term(conditions.copy(state.emit()[port.bits().get(0)]));
    }
    Diagrams bdds = conditions.bdds;
    Map<Long, Integer> values = Map.of(port.lowest(), Diagrams.TRUE);
    for (int bit = 0; bit < port.bits().size(); bit++) {
      int set = conditions.copy(state.emit()[port.bits().get(bit)]);
      Map<Long, Integer> split = new TreeMap<>();
      for (Map.Entry<Long, Integer> value : values.entrySet()) {
        // Only an input out of its range can make an output leave its own.
        long raised = Math.min(value.getKey() + (1L << bit), port.highest());
        split.merge(value.getKey(), bdds.andNot(value.getValue(), set), bdds::or);
        split.merge(raised, bdds.and(value.getValue(), set), bdds::or);
      }
      split.values().removeIf(condition -> condition == Diagrams.FALSE);
      values = split;
    }
    return conditions.choice(values, value -> conditions.target.value(port, value));
  }
}
