package magpie.cli.running;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import magpie.cli.Invocation;
import magpie.cli.JsonTree;
import magpie.cli.options.Inputs;
import magpie.cli.output.Destination;
import magpie.cli.questions.QuestionCommand;
import magpie.model.Valuation;
import magpie.optimisation.Interval;
import magpie.problems.Outcome;
import magpie.problems.Verdict;
import magpie.support.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;

/** Timeouts, progress and failures, with work that does just what each test needs. */
class SupervisionTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Semaphore release = new Semaphore(0);

  @Command
  private static final class Scripted extends QuestionCommand {
    private final BiFunction<QuestionCommand, Job, Outcome> work;

    Scripted(BiFunction<QuestionCommand, Job, Outcome> work) {
      this.work = work;
    }

    @Override
    public Outcome decide(Inputs inputs, Job job) {
      return work.apply(this, job);
    }
  }

  @AfterEach
  void endTheWork() {
    release.release();
  }

  private Invocation run(
      boolean terminal, BiFunction<QuestionCommand, Job, Outcome> work, String... options) {
    Scripted command = new Scripted(work);
    Invocation.configure(command, options);
    Streams streams =
        new Streams(
            InputStream.nullInputStream(),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            terminal);
    int status;
    try {
      status = command.execute(streams);
    } catch (IOException | RuntimeException | Error failure) {
      status = Failures.report(failure, streams.err());
    }
    return new Invocation(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private Outcome stuck(QuestionCommand command, Job job) {
    job.progress().begin("exploring");
    job.progress().grewTo(1_234_567);
    release.acquireUninterruptibly();
    return Outcome.of(Verdict.HOLDS);
  }

  @Test
  void aTimeoutEndsWorkThatNeverLooksAtTheClock() {
    assertEquals(
        new Invocation(3, "UNKNOWN\n", "magpie: out of time\n"),
        run(false, this::stuck, "--timeout", "0.05"));
  }

  @Test
  void aTimeoutReportsTheIntervalSoFarAndNoOptimum() {
    Outcome partial =
        new Outcome(
            Verdict.UNKNOWN,
            new Valuation(Map.of("x", 40L)),
            null,
            null,
            new Interval(12, 40),
            null,
            null,
            null,
            List.of());
    BiFunction<QuestionCommand, Job, Outcome> search =
        (command, job) -> {
          command.remember(partial);
          return stuck(command, job);
        };
    assertEquals(
        JsonTree.parse(
            """
            {"verdict": "unknown", "valuation": {"x": 40}, "interval": {"low": 12, "high": 40},
             "reason": "out of time", "stats": {}}
            """),
        run(false, search, "--timeout=0.2", "--json").exits(3).json());
  }

  @Test
  void aResultSoFarThatDoesNotFitInMemoryIsLeftOut() {
    BiFunction<QuestionCommand, Job, Outcome> greedy =
        (command, job) -> {
          command.sendTo(
              new Destination() {
                @Override
                public List<String> save(Outcome outcome, Reply reply, Job saving) {
                  throw new OutOfMemoryError();
                }
              });
          return Outcome.of(Verdict.HOLDS);
        };
    assertEquals("UNKNOWN\n", run(false, greedy).exits(3).out());
  }

  @Test
  void longWorkShowsItsPhaseAndSizeOnATerminalAndThenErasesThem() {
    String shown = run(true, this::stuck, "--timeout", "1.3").err();
    assertTrue(
        shown.matches("(\\[\\d+ s] exploring: 1,234,567\r)+ {26}\rmagpie: out of time\n"), shown);
  }

  @Test
  void noProgressIsShownInAPipe() {
    assertEquals("magpie: out of time\n", run(false, this::stuck, "--timeout", "1.2").err());
  }

  @Test
  void quietShowsNoProgress() {
    assertEquals("magpie: out of time\n", run(true, this::stuck, "--timeout", "1.2", "-q").err());
  }

  @Test
  void aCrashIsNoVerdict() {
    Invocation run =
        run(
            false,
            (command, job) -> {
              throw new AssertionError("broken");
            });
    assertEquals("", run.exits(4).out());
    assertTrue(run.err().startsWith("magpie: this is a bug in Magpie"), run.err());
  }

  @Test
  void anExhaustedStackIsUnknownAlsoInJson() {
    Invocation run =
        run(
            false,
            (command, job) -> {
              throw new StackOverflowError();
            },
            "--json");
    assertEquals("unknown", run.exits(3).json().get("verdict").text());
  }
}
