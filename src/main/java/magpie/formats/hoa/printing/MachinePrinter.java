package magpie.formats.hoa.printing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import magpie.bdd.Diagrams;
import magpie.model.controllers.SignalMachine;
import magpie.support.Job;

/** Prints a machine over signals: each label relates what is read to what is emitted. */
final class MachinePrinter {
  /** An edge with more emissions than this is not multiplied out. */
  private static final int MOST_EMISSIONS = 8;

  /** The letters on which an edge emits the same values, and those values as a product. */
  private record Emission(int guard, String values) {}

  private final Diagrams bdd;
  private final LabelText labels;
  private final int firstEmitted;

  private MachinePrinter(SignalMachine machine, Job job) {
    bdd = machine.diagrams();
    labels = new LabelText(bdd, variable -> variable, job);
    firstEmitted = machine.read().size();
  }

  static void print(SignalMachine machine, String name, Appendable out, Job job)
      throws IOException {
    MachinePrinter printer = new MachinePrinter(machine, job);
    StringBuilder body = new StringBuilder();
    for (int state = 0; state < machine.states(); state++) {
      body.append("State: ").append(state).append('\n');
      SignalMachine.State entry = machine.table().get(state);
      for (int i = 0; i < entry.guards().length; i++) {
        job.charge();
        body.append('[').append(printer.label(entry.guards()[i], entry.emit())).append("] ");
        body.append(entry.successors()[i]).append('\n');
      }
    }
    HoaHeader.ofMealyMachine(machine.states(), machine.initial(), machine.read(), machine.emitted())
        .write(name, HoaWriter.playerLine(machine) + printer.labels.aliases(), out);
    out.append(body).append("--END--\n");
  }

  private String label(int guard, int[] emit) {
    List<Emission> emissions = List.of(new Emission(guard, ""));
    for (int signal = 0; signal < emit.length; signal++) {
      emissions = refined(emissions, firstEmitted + signal, emit[signal]);
      if (emissions.size() > MOST_EMISSIONS) {
        return factoredLabel(guard, emit);
      }
    }
    List<String> products = new ArrayList<>();
    for (Emission emission : emissions) {
      for (String read : labels.products(emission.guard(), emission.guard())) {
        products.add(LabelText.product(read, emission.values()));
      }
    }
    return LabelText.sum(products);
  }

  private List<Emission> refined(List<Emission> emissions, int atom, int condition) {
    List<Emission> refined = new ArrayList<>();
    for (Emission emission : emissions) {
      for (boolean value : new boolean[] {false, true}) {
        int guard = bdd.and(emission.guard(), value ? condition : bdd.not(condition));
        if (guard != Diagrams.FALSE) {
          String values = LabelText.product(emission.values(), LabelText.literal(atom, value));
          refined.add(new Emission(guard, values));
        }
      }
    }
    return refined;
  }

  /** The guard, and one factor for each emitted signal, which need only be right in the guard. */
  private String factoredLabel(int guard, int[] emit) {
    String label = LabelText.factor(labels.products(guard, guard));
    for (int signal = 0; signal < emit.length; signal++) {
      List<String> cases = new ArrayList<>();
      for (boolean value : new boolean[] {false, true}) {
        int condition = value ? emit[signal] : bdd.not(emit[signal]);
        List<String> products =
            labels.products(bdd.and(guard, condition), bdd.implication(guard, condition));
        for (String read : products) {
          cases.add(LabelText.product(read, LabelText.literal(firstEmitted + signal, value)));
        }
      }
      label = LabelText.product(label, LabelText.factor(cases));
    }
    return label;
  }
}
