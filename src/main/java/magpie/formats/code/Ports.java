package magpie.formats.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import magpie.model.Signals;
import magpie.model.Variable;
import magpie.model.controllers.SignalMachine;

/**
 * What a machine reads and what it emits, in declared order.
 *
 * @param moore whether the outputs of a step do not depend on its inputs
 */
record Ports(List<Port> inputs, List<Port> outputs, boolean moore) {

  /** What the code says about its filter. */
  static final String FILTER =
      """
      As a program it reads a line of inputs, such as "a b n=2", and prints a line
      of outputs.
      """;

  static Ports of(SignalMachine machine, Target target) {
    Signals signals = machine.signals();
    List<String> names = new ArrayList<>(signals.namesOf(machine.read()));
    int inputs = names.size();
    names.addAll(signals.namesOf(machine.emitted()));
    Map<String, Integer> places = new HashMap<>();
    for (List<String> side : List.of(machine.read(), machine.emitted())) {
      for (int place = 0; place < side.size(); place++) {
        places.put(side.get(place), place);
      }
    }
    List<String> identifiers = target.fields.claim(names);
    List<Port> ports = new ArrayList<>();
    for (String name : names) {
      Variable variable = signals.variable(name);
      List<String> labels = variable == null ? List.of() : variable.labels();
      String identifier = identifiers.get(ports.size());
      String type = labels.isEmpty() ? "" : target.claimType(identifier);
      ports.add(
          new Port(
              Source.oneLine(name),
              identifier,
              (variable == null ? List.of(name) : variable.bits())
                  .stream().map(places::get).toList(),
              variable,
              type,
              labels.isEmpty() ? labels : target.claimConstants(type, labels)));
    }
    return new Ports(
        ports.subList(0, inputs),
        ports.subList(inputs, ports.size()),
        machine.player() == signals.firstMover());
  }

  List<Port> all() {
    List<Port> all = new ArrayList<>(inputs);
    all.addAll(outputs);
    return all;
  }

  /** The input that each signal read belongs to. */
  Port[] inputOfEachBit() {
    Port[] owners = new Port[inputs.stream().mapToInt(port -> port.bits().size()).sum()];
    inputs.forEach(port -> port.bits().forEach(bit -> owners[bit] = port));
    return owners;
  }

  List<Port> enumerations() {
    return all().stream().filter(Port::isEnumeration).toList();
  }

  String timing() {
    return moore
        ? "The outputs of a step depend on earlier inputs only."
        : "The outputs of a step may depend on its inputs.";
  }
}
