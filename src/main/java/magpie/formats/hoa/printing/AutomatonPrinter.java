package magpie.formats.hoa.printing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import magpie.automata.Letter;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.model.ListedAutomaton;
import magpie.support.Job;

/** Prints an automaton, with its marks on edges. */
public final class AutomatonPrinter {
  private AutomatonPrinter() {}

  public static void print(ListedAutomaton automaton, Appendable out, Job job) throws IOException {
    Map<String, Integer> numbers = new HashMap<>();
    for (String atom : automaton.atoms()) {
      numbers.put(atom, numbers.size());
    }
    Letter letter = Letter.open(job);
    LabelText labels =
        new LabelText(
            letter.diagrams(),
            variable -> Objects.requireNonNull(numbers.get(letter.atom(variable))),
            job);
    StringBuilder body = new StringBuilder();
    for (int state = 0; state < automaton.edges().size(); state++) {
      body.append("State: ").append(state).append('\n');
      for (ListedAutomaton.Edge edge : automaton.edges().get(state)) {
        job.charge();
        int guard = letter.holds(edge.guard());
        body.append('[').append(LabelText.sum(labels.products(guard, guard))).append("] ");
        body.append(edge.target());
        if (!edge.marks().isEmpty()) {
          body.append(' ').append(edge.marks().toString().replace(",", ""));
        }
        body.append('\n');
      }
    }
    new HoaHeader(
            automaton.edges().size(),
            automaton.initial(),
            automaton.atoms(),
            automaton.controllable(),
            automaton.acceptanceName(),
            automaton.marks() + " " + condition(automaton.acceptance(), true, false),
            automaton.deterministic() ? "trans-acc deterministic" : "trans-acc")
        .write("", labels.aliases(), out);
    out.append(body).append("--END--\n");
  }

  /** HOA's conditions have no negation, so it is pushed down to the marks. */
  private static String condition(Formula formula, boolean positive, boolean nested) {
    return switch (formula.kind()) {
      case TRUE, FALSE -> formula.is(Kind.TRUE) == positive ? "t" : "f";
      case ATOM -> (positive ? "Inf(" : "Fin(") + formula.name() + ")";
      case NOT -> condition(formula.child(0), !positive, nested);
      case AND, OR -> {
        List<String> operands = new ArrayList<>();
        for (Formula child : formula.children()) {
          operands.add(condition(child, positive, true));
        }
        String joined = String.join(formula.is(Kind.AND) == positive ? " & " : " | ", operands);
        yield nested ? "(" + joined + ")" : joined;
      }
      case IFF -> {
        Formula left = formula.child(0);
        Formula right = formula.child(1);
        Formula both = Formula.and(Formula.implies(left, right), Formula.implies(right, left));
        yield condition(both, positive, nested);
      }
      default -> throw new IllegalArgumentException("not a condition: " + formula.kind());
    };
  }
}
