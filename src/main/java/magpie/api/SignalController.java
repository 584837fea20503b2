package magpie.api;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import magpie.io.Decoding;
import magpie.model.Signals;
import magpie.model.Variable;
import magpie.model.controllers.SignalMachine;
import magpie.play.MachineState;
import magpie.support.InputError;

/**
 * Plays a strategy over signals, one step at a time. The system's controller reads the inputs and
 * emits the outputs, and the environment's does the opposite. A Boolean signal is named if it is
 * true, and a number or an enumeration is written as in {@code floor=2}. A controller is for one
 * thread at a time.
 */
public final class SignalController {
  private final SignalMachine machine;
  private MachineState state;

  SignalController(SignalMachine machine) {
    this.machine = machine;
    state = MachineState.initial(machine);
  }

  /**
   * Makes a step.
   *
   * @param read the opponent's signals; a number that is left out has its lowest value
   * @return its own signals in the same step
   * @throws InputException if a name is not one of the opponent's signals, or a value out of range
   */
  public Set<String> step(Set<String> read) {
    BitSet letter = letter(read);
    Set<String> emitted = emitted(letter);
    state = state.after(letter);
    return emitted;
  }

  /**
   * What the next step will emit, for the player who sets signals first: the system in a Moore
   * game, the environment in a Mealy game.
   *
   * @throws IllegalStateException for the other player
   */
  public Set<String> peek() {
    if (machine.signals().firstMover() != machine.player()) {
      throw new IllegalStateException("what this controller emits depends on what it reads");
    }
    return emitted(new BitSet());
  }

  private BitSet letter(Set<String> read) {
    Collection<String> names = read.stream().map(Decoding::canonical).toList();
    if (!machine.signals().variables().isEmpty()) {
      try {
        names = machine.signals().letter(machine.player().opponent(), names);
      } catch (InputError wrong) {
        throw new InputException(wrong);
      }
    }
    BitSet letter = new BitSet();
    for (String name : names) {
      int variable = machine.read().indexOf(name);
      if (variable < 0) {
        throw new InputException("the controller reads " + machine.read() + ", and not " + name);
      }
      letter.set(variable);
    }
    return letter;
  }

  private Set<String> emitted(BitSet letter) {
    Set<String> bits =
        state.emitted(letter).stream().mapToObj(machine.emitted()::get).collect(Collectors.toSet());
    return spelt(machine.signals(), machine.emitted(), bits);
  }

  /** What a letter says of some signals, in their order. */
  static Set<String> spelt(Signals signals, List<String> some, Set<String> letter) {
    Set<String> items = new LinkedHashSet<>();
    for (String name : signals.namesOf(some)) {
      Variable variable = signals.variable(name);
      if (variable != null) {
        items.add(name + "=" + variable.shown(variable.valueIn(letter)));
      } else if (letter.contains(name)) {
        items.add(name);
      }
    }
    return Collections.unmodifiableSet(items);
  }
}
