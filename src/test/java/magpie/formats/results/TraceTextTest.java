package magpie.formats.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import magpie.formats.Exhibits;
import magpie.model.Arena;
import magpie.model.Signals;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;
import org.junit.jupiter.api.Test;

class TraceTextTest {
  private static String text(Trace trace) throws IOException {
    StringBuilder text = new StringBuilder();
    TraceText.write(trace, text, Job.unlimited());
    return text.toString();
  }

  private static <S> Lasso<S> lasso(S first, S forEver) {
    return new Lasso<>(List.of(new Lasso.Step<>(first)), List.of(new Lasso.Step<>(forEver)));
  }

  @Test
  void wordShowsValuesAndNoBits() throws IOException {
    Signals signals = Exhibits.specification(Exhibits.GAUGE).signals();
    Lasso<Set<String>> word = lasso(Set.of("load_1", "lamp_0"), Set.of("test"));
    assertEquals(
        """
          load = 3 & !test & lamp = amber
          for ever:
            load = 1 & test & lamp = green
        """,
        text(new Trace.Word(signals.all(), word, signals.variables())));
  }

  @Test
  void pathThroughAModelShowsItsStartAndWhatEachStepChanges() throws IOException {
    Arena model = Exhibits.arena(Exhibits.WALK);
    int pick = model.graph().first(model.start());
    int east = model.graph().first(model.graph().target(pick));
    assertEquals(
        """
          start at (x=0,y=0)
          for ever:
            {} (x=0,y=0) -> x=1 : east (cost 1)
        """,
        text(new Trace.Play(model, lasso(pick, east))));
  }
}
