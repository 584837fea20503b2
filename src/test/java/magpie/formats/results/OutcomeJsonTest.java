package magpie.formats.results;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Valuation;
import magpie.model.controllers.Circuit;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.problems.Outcome;
import magpie.problems.Verdict;
import magpie.support.Job;
import org.junit.jupiter.api.Test;

class OutcomeJsonTest {
  /** A shift register of so many latches, which has a state for each of their values. */
  private static String fieldsFor(int latches) throws IOException {
    int[] next = IntStream.range(0, latches).map(latch -> 2 * (latch + 1)).toArray();
    Circuit register = new Circuit(1, next, new int[] {2 * (latches + 1)}, new int[0]);
    Signals signals = new Signals(List.of("a"), List.of("b"), false);
    Strategy machine = SignalMachine.of(signals, Player.SYSTEM, register, Job.unlimited());
    Outcome outcome = Outcome.of(Verdict.REALIZABLE, Valuation.EMPTY, machine);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.writeLine(
        json -> {
          json.writeStartObject();
          OutcomeJson.writeFields(outcome, true, json, Job.unlimited().withEffort(0));
          json.writeEndObject();
        },
        out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void onlyACircuitWithTooManyStatesToListIsGivenAsACircuit() throws IOException {
    assertTrue(fieldsFor(3).contains("\"states\": 8"));
    String large = fieldsFor(40);
    assertTrue(
        large.contains("\"circuit\": \"aag 41 1 40 1 0") && !large.contains("strategy"), large);
  }
}
