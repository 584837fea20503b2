package magpie.formats.results;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import magpie.formats.text.DisplayName;
import magpie.formats.text.MoveText;
import magpie.model.Arena;
import magpie.model.Signals;
import magpie.model.Variable;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;

/** A counterexample or a witness for people: a step on each line, and loops indented. */
public final class TraceText<S> {
  private static final String INDENT = "  ";

  private final Function<S, String> describe;
  private final Appendable out;
  private final Job job;

  private TraceText(Function<S, String> describe, Appendable out, Job job) {
    this.describe = describe;
    this.out = out;
    this.job = job;
  }

  public static void write(Trace trace, Appendable out, Job job) throws IOException {
    if (trace instanceof Trace.Play play) {
      new TraceText<Integer>(edge -> move(play.arena(), edge), out, job).write(play.lasso());
    } else if (trace instanceof Trace.Word word) {
      new TraceText<Set<String>>(holding -> letter(word, holding), out, job).write(word.lasso());
    }
  }

  private void write(Lasso<S> lasso) throws IOException {
    write(lasso.prefix(), INDENT);
    out.append(INDENT + "for ever:\n");
    write(lasso.cycle(), INDENT + INDENT);
  }

  private void write(List<Lasso.Item<S>> items, String indent) throws IOException {
    int at = 0;
    while (at < items.size()) {
      job.charge();
      Lasso.Item<S> item = items.get(at);
      int times = 1;
      if (item instanceof Lasso.Step<S> step) {
        while (at + times < items.size() && items.get(at + times).equals(step)) {
          times++;
        }
        out.append(indent).append(describe.apply(step.value()));
        out.append(times == 1 ? "\n" : ", " + times + " times\n");
      } else if (item instanceof Lasso.Repeat<S> loop) {
        out.append(indent).append("repeat k + 1 times:\n");
        write(loop.body(), indent + INDENT);
      }
      at += times;
    }
  }

  /** Such as <code>{req, busy} hall -> lab : lift (time 1, energy 4)</code>. */
  private static String move(Arena arena, int edge) {
    int source = arena.graph().source(edge);
    if (MoveText.isEntry(arena, source)) {
      return "start at " + MoveText.vertex(arena, arena.graph().target(edge));
    }
    return DisplayName.ofSet(MoveText.label(arena, source))
        + " "
        + MoveText.edge(arena, edge)
        + MoveText.costs(arena, edge);
  }

  /** Such as {@code !call & floor = 2}. */
  private static String letter(Trace.Word word, Set<String> holding) {
    Signals signals = new Signals(word.atoms(), List.of(), false, word.variables());
    StringJoiner letter = new StringJoiner(" & ").setEmptyValue("true");
    for (String name : signals.namesOf(word.atoms())) {
      Variable variable = signals.variable(name);
      if (variable == null) {
        letter.add((holding.contains(name) ? "" : "!") + DisplayName.of(name));
      } else {
        String value = variable.shown(variable.valueIn(holding));
        letter.add(DisplayName.of(name) + " = " + DisplayName.printable(value));
      }
    }
    return letter.toString();
  }
}
