package magpie.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.logic.Formula;
import magpie.support.InputError;
import magpie.support.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Who sets which signal. Under Moore semantics the outputs are set before the inputs are seen. A
 * letter is the set of the signals that are true.
 *
 * @param inputs Boolean signals, the bits of variables among them; so are the outputs
 * @param variables the numbers and enumerations that some of the signals spell
 */
public record Signals(
    List<String> inputs, List<String> outputs, boolean moore, List<Variable> variables) {
  public static final Signals NONE = new Signals(List.of(), List.of(), false);

  public Signals(List<String> inputs, List<String> outputs, boolean moore) {
    this(inputs, outputs, moore, List.of());
  }

  public Signals withMoore(boolean newMoore) {
    return new Signals(inputs, outputs, newMoore, variables);
  }

  /** These signals with those of the variables that one player sets entirely. */
  public Signals withVariables(List<Variable> candidates) {
    Set<String> ins = new HashSet<>(inputs);
    Set<String> outs = new HashSet<>(outputs);
    List<Variable> fitting = new ArrayList<>();
    for (Variable variable : candidates) {
      if (ins.containsAll(variable.bits()) || outs.containsAll(variable.bits())) {
        fitting.add(variable);
      }
    }
    return new Signals(inputs, outputs, moore, List.copyOf(fitting));
  }

  /**
   * The name of a signal that users never see. No signal of theirs has a line break in its name.
   */
  public static String hidden(String name) {
    return "\n" + name;
  }

  public static boolean isHidden(String signal) {
    return signal.startsWith("\n");
  }

  /** The inputs, and then the outputs. */
  public List<String> all() {
    List<String> all = new ArrayList<>(inputs);
    all.addAll(outputs);
    return all;
  }

  /** All but the {@linkplain #hidden hidden} ones. */
  public List<String> visible() {
    List<String> visible = all();
    visible.removeIf(Signals::isHidden);
    return visible;
  }

  public List<String> setBy(Player player) {
    return player == Player.SYSTEM ? outputs : inputs;
  }

  /** The player who sets signals first in each step. */
  public Player firstMover() {
    return moore ? Player.SYSTEM : Player.ENVIRONMENT;
  }

  /** The variable of this name, or null if the name is a Boolean signal's or unknown. */
  public @Nullable Variable variable(String name) {
    for (Variable variable : variables) {
      if (variable.name().equals(name)) {
        return variable;
      }
    }
    return null;
  }

  /** For each signal that is a bit, its variable. */
  public Map<String, Variable> variablesByBit() {
    Map<String, Variable> byBit = new HashMap<>();
    for (Variable variable : variables) {
      for (String bit : variable.bits()) {
        byBit.put(bit, variable);
      }
    }
    return byBit;
  }

  /** The names that the user knows for some signals, in order: a variable's for its bits. */
  public List<String> namesOf(Collection<String> signals) {
    Map<String, Variable> byBit = variablesByBit();
    Set<String> names = new LinkedHashSet<>();
    for (String signal : signals) {
      Variable variable = byBit.get(signal);
      names.add(variable == null ? signal : variable.name());
    }
    return List.copyOf(names);
  }

  /** What a letter says of some signals: the true ones, and the likes of {@code floor = 2}. */
  public List<String> shown(Collection<String> signals, Set<String> letter) {
    List<String> items = new ArrayList<>();
    for (String name : namesOf(signals)) {
      Variable variable = variable(name);
      if (variable != null) {
        items.add(name + " = " + variable.shown(variable.valueIn(letter)));
      } else if (letter.contains(name)) {
        items.add(name);
      }
    }
    return items;
  }

  /**
   * The letter of a player's items, each a true signal or such as {@code floor=2}. A variable that
   * is left out has its lowest value, and {@code r[0]} is {@code r_0}.
   *
   * @throws InputError if an item is neither
   */
  public Set<String> letter(Player player, Collection<String> items) {
    List<String> names = namesOf(setBy(player));
    Set<String> letter = new HashSet<>();
    for (String item : items) {
      int sign = names.contains(item) ? -1 : item.lastIndexOf('=');
      String written = sign < 0 ? item : item.substring(0, sign).strip();
      String name = names.contains(written) ? written : written.replace("[", "_").replace("]", "");
      Variable variable = variable(name);
      if (!names.contains(name)) {
        String kind = player == Player.SYSTEM ? " is not an output" : " is not an input";
        throw new InputError(Spelling.shown(written) + kind + Spelling.suggestion(name, names));
      } else if (variable != null) {
        Long value = sign < 0 ? null : variable.parse(item.substring(sign + 1).strip());
        if (value == null) {
          throw new InputError("write " + name + "=VALUE, with a value of " + variable.range());
        }
        variable.bits().forEach(letter::remove);
        letter.addAll(variable.letterOf(value));
      } else if (sign >= 0) {
        throw new InputError(Spelling.shown(name) + " takes no value; name it to make it true");
      } else {
        letter.add(name);
      }
    }
    return letter;
  }

  /** That each of a player's variables is within its range now; {@code TRUE} if none can leave. */
  public Formula inRange(Player player) {
    if (variables.isEmpty()) {
      return Formula.TRUE;
    }
    Set<String> own = new HashSet<>(setBy(player));
    List<Formula> ranges = new ArrayList<>();
    for (Variable variable : variables) {
      Formula inRange = variable.inRange();
      if (own.contains(variable.bits().get(0)) && !inRange.equals(Formula.TRUE)) {
        ranges.add(inRange);
      }
    }
    return Formula.and(ranges);
  }
}
