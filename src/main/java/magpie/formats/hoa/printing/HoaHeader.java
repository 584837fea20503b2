package magpie.formats.hoa.printing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lines of an automaton up to {@code --BODY--}.
 *
 * @param initial the start state, or -1 for none
 * @param acceptance the number of marks and the condition
 */
record HoaHeader(
    int states,
    int initial,
    List<String> atoms,
    @Nullable List<String> controllable,
    String acceptanceName,
    String acceptance,
    String properties) {

  static HoaHeader ofMealyMachine(
      int states, int initial, List<String> read, List<String> emitted) {
    List<String> atoms = new ArrayList<>(read);
    atoms.addAll(emitted);
    return new HoaHeader(states, initial, atoms, emitted, "all", "0 t", "state-acc deterministic");
  }

  static String quoted(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  void write(String name, String aliases, Appendable out) throws IOException {
    StringBuilder text = new StringBuilder("HOA: v1");
    if (!name.isEmpty()) {
      text.append("\nname: ").append(quoted(name));
    }
    text.append("\nStates: ").append(states);
    if (initial >= 0) {
      text.append("\nStart: ").append(initial);
    }
    text.append("\nAP: ").append(atoms.size());
    for (String atom : atoms) {
      text.append(' ').append(quoted(atom));
    }
    if (!acceptanceName.isEmpty()) {
      text.append("\nacc-name: ").append(acceptanceName);
    }
    text.append("\nAcceptance: ").append(acceptance);
    text.append("\nproperties: trans-labels explicit-labels ").append(properties);
    if (controllable != null) {
      Set<String> listed = new HashSet<>(controllable);
      text.append("\ncontrollable-AP:");
      for (int atom = 0; atom < atoms.size(); atom++) {
        if (listed.contains(atoms.get(atom))) {
          text.append(' ').append(atom);
        }
      }
    }
    out.append(text.append('\n').append(aliases).append("--BODY--\n"));
  }
}
