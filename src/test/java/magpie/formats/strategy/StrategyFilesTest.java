package magpie.formats.strategy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import magpie.formats.DamagedTexts;
import magpie.formats.ListedRuns;
import magpie.formats.RandomMachines;
import magpie.formats.RandomMachines.Step;
import magpie.formats.Refusals;
import magpie.formats.arena.ArenaReader;
import magpie.formats.hoa.HoaReader;
import magpie.formats.hoa.printing.HoaWriter;
import magpie.graph.Digraph;
import magpie.io.Limits;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.model.Arena;
import magpie.model.ListedAutomaton;
import magpie.model.ListedAutomaton.Edge;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Valuation;
import magpie.model.Variable;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.support.Diagnostic;
import magpie.support.InputError;
import magpie.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strategies in JSON and in HOA, written and read back. */
class StrategyFilesTest {
  private static final Valuation VALUATION = new Valuation(Map.of("x", Limits.NUMBER, "y", 0L));
  private static final Arena ARENA =
      ArenaReader.read(
          SourceText.of(
              "arena",
              """
              system dock: home
              environment "the hall": busy
              system größe: home busy
              dock -> "the hall"
              dock -> größe
              "the hall" -> dock
              "the hall" -> größe 1
              "the hall" -> größe 2
              größe -> dock
              größe -> "the hall"
              """));
  private static final String ON_ARENA =
      """
      {"format": "magpie-strategy", "version": 1, "player": "system", "valuation": {"x": 7},
       "states": 2, "initial": 0, "transitions": [
        {"state": 0, "vertex": "dock", "edge": 0, "to": "the hall", "next": 1},
        {"state": 1, "vertex": "the hall", "edge": 0, "to": "dock", "next": 0},
        {"state": 1, "vertex": "the hall", "edge": 1, "to": "größe", "next": 0},
        {"state": 1, "vertex": "the hall", "edge": 2, "to": "größe", "next": 0},
        {"state": 0, "vertex": "größe", "edge": 0, "to": "dock", "next": 0}]}
      """;
  private static final String OVER_SIGNALS =
      """
      {"format": "magpie-strategy", "version": 1, "player": "system", "valuation": {},
       "inputs": ["r", "s"], "outputs": ["g"], "moore": false,
       "states": 2, "initial": 0, "transitions": [
        {"state": 0, "when": {"r": true}, "emit": {"g": true}, "next": 1},
        {"state": 0, "when": {"r": false}, "emit": {"g": false}, "next": 0},
        {"state": 1, "when": {}, "emit": {"g": false}, "next": 0}]}
      """;

  private static SourceText json(Strategy strategy) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      StrategyWriter.write(strategy, VALUATION, json, Job.unlimited());
    }
    return SourceText.of("strategy.json", text.toString());
  }

  private static ListedAutomaton hoa(Strategy strategy) throws IOException {
    StringBuilder text = new StringBuilder();
    HoaWriter.write(strategy, "", text, Job.unlimited());
    assertTrue(text.indexOf("\nAcceptance: 0 t\n") > 0, text::toString);
    return HoaReader.read(SourceText.of("strategy.hoa", text.toString()), Job.unlimited());
  }

  private static Set<Formula> letter(List<String> names, int bits) {
    return IntStream.range(0, names.size())
        .filter(i -> (bits >> i & 1) == 1)
        .mapToObj(i -> Formula.atom(names.get(i)))
        .collect(Collectors.toSet());
  }

  /** The step of a Mealy machine in HOA, whose controllable atoms come last. */
  private static Step onlyAnswer(ListedAutomaton machine, int state, int read) {
    int outputs = machine.controllable().size();
    List<Step> answers = new ArrayList<>();
    for (int emitted = 0; emitted < 1 << outputs; emitted++) {
      int bits = read | emitted << (machine.atoms().size() - outputs);
      Edge edge = ListedRuns.edge(machine, state, letter(machine.atoms(), bits));
      if (edge != null) {
        answers.add(new Step(emitted, edge.target()));
      }
    }
    assertEquals(1, answers.size(), "answers to letter " + read + " in state " + state);
    return answers.get(0);
  }

  private static ArenaStrategy randomStrategy(Random random) {
    Player player = random.nextBoolean() ? Player.SYSTEM : Player.ENVIRONMENT;
    int states = 1 + random.nextInt(4);
    Digraph graph = ARENA.graph();
    List<List<Integer>> positions = new ArrayList<>(List.of(List.of(0, ARENA.start())));
    Digraph.Builder moves = new Digraph.Builder();
    IntArrayList edges = new IntArrayList();
    for (int position = 0; position < positions.size(); position++) {
      int vertex = positions.get(position).get(1);
      int chosen = graph.first(vertex) + random.nextInt(graph.degree(vertex));
      for (int edge = graph.first(vertex); edge < graph.end(vertex); edge++) {
        if (edge == chosen || ARENA.owner(vertex) != player) {
          List<Integer> next = List.of(random.nextInt(states), graph.target(edge));
          if (!positions.contains(next)) {
            positions.add(next);
          }
          moves.addEdge(positions.indexOf(next));
          edges.add(edge);
        }
      }
      moves.endVertex();
    }
    return new ArenaStrategy(
        ARENA,
        player,
        states,
        moves.build(),
        positions.stream().mapToInt(position -> position.get(0)).toArray(),
        positions.stream().mapToInt(position -> position.get(1)).toArray(),
        edges.toIntArray());
  }

  @Test
  void aMachineKeepsItsNumbersAndEnumerations() throws IOException {
    String text =
        """
        {"inputs": ["n_0"], "outputs": ["lamp_0"], "transitions": [
          {"state": 0, "when": {}, "emit": {"lamp_0": true}, "next": 0}],
         "variables": [{"name": "n", "lowest": -1, "highest": 0},
                       {"name": "lamp", "labels": ["red", "green"]}]}
        """;
    Job job = Job.unlimited();
    SignalMachine machine =
        StrategyReader.read(SourceText.of("s", text), (Signals) null, job).strategy();
    StringWriter written = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(written)) {
      StrategyWriter.write(machine, VALUATION, json, job);
    }
    assertEquals(
        List.of(
            Variable.integer("n", -1, 0), Variable.enumeration("lamp", List.of("red", "green"))),
        StrategyReader.read(SourceText.of("s", written.toString()), (Signals) null, job)
            .strategy()
            .signals()
            .variables());
    SourceText empty = SourceText.of("s", text.replace("-1", "1"));
    Refusals.assertRefused(
        "3:16", "a range from", () -> StrategyReader.read(empty, (Signals) null, job));
  }

  @Test
  void machinesComeBackFromJson() throws IOException {
    Random random = new Random(11);
    for (int round = 0; round < 200; round++) {
      SignalMachine machine = RandomMachines.next(random);
      StrategyReader.Saved<SignalMachine> saved =
          StrategyReader.read(json(machine), (Signals) null, Job.unlimited());
      SignalMachine back = saved.strategy();
      assertEquals(VALUATION, saved.valuation());
      assertEquals(machine.signals(), back.signals());
      assertEquals(machine.player(), back.player());
      RandomMachines.assertSameBehaviour(
          machine, (state, letter) -> RandomMachines.step(back, state, letter), back.initial());
    }
  }

  @Test
  void aMachineInHoaAllowsExactlyItsOwnAnswers() throws IOException {
    Random random = new Random(12);
    for (int round = 0; round < 60; round++) {
      SignalMachine machine = RandomMachines.next(random);
      ListedAutomaton back = hoa(machine);
      assertEquals(machine.emitted(), back.controllable());
      RandomMachines.assertSameBehaviour(
          machine, (state, letter) -> onlyAnswer(back, state, letter), back.initial());
    }
  }

  @Test
  void arenaStrategiesComeBackFromJson() throws IOException {
    Random random = new Random(13);
    for (int round = 0; round < 200; round++) {
      ArenaStrategy strategy = randomStrategy(random);
      ArenaStrategy back = StrategyReader.read(json(strategy), ARENA, Job.unlimited()).strategy();
      assertEquals(strategy.player(), back.player());
      assertArrayEquals(strategy.vertexOf(), back.vertexOf());
      assertArrayEquals(strategy.edgeOf(), back.edgeOf());
      for (int move = 0; move < strategy.moves().edges(); move++) {
        assertEquals(strategy.moves().target(move), back.moves().target(move));
      }
    }
  }

  @Test
  void anArenaStrategyInHoaAnswersEveryChoiceAndShowsTheLabels() throws IOException {
    Random random = new Random(14);
    for (int round = 0; round < 40; round++) {
      ArenaStrategy strategy = randomStrategy(random);
      ListedAutomaton back = hoa(strategy);
      Digraph moves = strategy.moves();
      int choices = 1 << (back.atoms().size() - back.controllable().size());
      for (int position = 0; position < moves.vertices(); position++) {
        for (int choice = 0; choice < choices; choice++) {
          Step step = onlyAnswer(back, position, choice);
          Set<Formula> shown = letter(ARENA.propositions(), step.emitted());
          assertEquals(letter(ARENA.propositionsAt(strategy.vertexOf()[position]), -1), shown);
          if (choice < moves.degree(position)) {
            assertEquals(moves.target(moves.first(position) + choice), step.next());
          }
        }
      }
    }
  }

  @Test
  void aStrategyIsFoundInsideAWholeResult() {
    String result = "{\"verdict\": \"realizable\", \"strategy\": " + ON_ARENA + ", \"stats\": {}}";
    StrategyReader.Saved<ArenaStrategy> saved =
        StrategyReader.read(SourceText.of("result", result), ARENA, Job.unlimited());
    assertEquals(7, saved.valuation().get("x"));
    assertEquals(5, saved.strategy().moves().edges());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          "vertex": "dock"       # "vertex": "dok"        # 3 # dock
          "edge": 0, "to": "the  # "edge": 5, "to": "the  # 3 # 5
          "edge": 0, "to": "the  # "edge": 1, "to": "the  # 3 # größe
          "the hall", "next": 1  # "the hall", "next": 2  # 3 # 2
          "edge": 2              # "edge": 1              # 6 # edge
          "version": 1           # "version": 2           # 1 # version
          """)
  void aStrategyThatDoesNotFitItsArenaIsRefusedAtTheRow(
      String good, String bad, int line, String words) {
    SourceText source = SourceText.of("s.json", ON_ARENA.replace(good, bad));
    Diagnostic error =
        assertThrows(InputError.class, () -> StrategyReader.read(source, ARENA, Job.unlimited()))
            .diagnostics()
            .get(0);
    assertEquals(line, error.position().line(), error.render());
    assertTrue(error.message().contains(words), error.render());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          "when": {"r": false} # "when": {"s": false}
          "when": {}           # "when": {"s": true}
          "emit": {"g": true}  # "emit": {}
          "when": {"r": true}  # "when": {"q": true}
          "moore": false       # "moore": true
          """)
  void rowsThatAreNoMachineOfItsKindAreRefused(String good, String bad) {
    SourceText source = SourceText.of("s.json", OVER_SIGNALS.replace(good, bad));
    InputError error =
        assertThrows(
            InputError.class, () -> StrategyReader.read(source, (Signals) null, Job.unlimited()));
    assertNotNull(error.diagnostics().get(0).position());
  }

  @Test
  void damagedFilesGiveAResultOrALocatedError() {
    DamagedTexts.giveResultsOrLocatedErrors(
        ON_ARENA, source -> StrategyReader.read(source, ARENA, Job.unlimited()));
    DamagedTexts.giveResultsOrLocatedErrors(
        OVER_SIGNALS, source -> StrategyReader.read(source, (Signals) null, Job.unlimited()));
  }
}
