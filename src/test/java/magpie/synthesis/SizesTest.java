package magpie.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import magpie.formats.arena.ArenaReader;
import magpie.formats.spec.SpecificationReader;
import magpie.io.SourceText;
import magpie.model.ListedAutomaton;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.optimisation.Objective;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.Translations;
import magpie.support.Job;
import magpie.support.Shortcut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins the sizes of some automata and games, so that a lost speed-up shows without a clock. */
class SizesTest {
  private static final Request ANY_BOUND = Request.of(Valuation.EMPTY, null);
  private static final Request BEST_BOUND = Request.of(Valuation.EMPTY, Objective.FITTING);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "G(a -> F b); 2",
        "G(a -> F b) & G(c -> F b); 2",
        "G F a & G F b & G F c; 3",
        "(G F a & G F b) -> (G F c & G F d); 4",
        "G(a -> F<=50 b); 51",
        "G(a -> F[#c <= 9] b); 11",
        "'[(true;true)*] a'; 2",
        "G(a -> F<=x b); 3",
        "F G(a -> F b); 1",
      })
  void parityAutomata(String formula, int states) {
    ListedAutomaton automaton =
        Translations.parity(Families.specification(formula), Valuation.EMPTY, Job.unlimited());
    assertEquals(states, automaton.edges().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"G(call# -> F<=x at#)", "[true*](call# -> <true*><=x at#)"})
  void responsesNeedNoColoursInEitherSpelling(String pattern) {
    Job job = Job.unlimited().without(Shortcut.TRIGGER_ELIMINATION);
    Games.solve(Families.ring(4, 1), Families.forEachStation(4, pattern), ANY_BOUND, job);
    assertEquals(35, job.progress().sizes().get("automatonStates"));
    assertEquals(687, job.progress().sizes().get("gameVertices"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "G(at# -> F<=x (at# & call#))",
        "F G((at# -> F<=x (at# & call#)) & (call# -> F<=x at#))"
      })
  void aGameThatIsLostWithoutItsBoundsIsSolvedOnce(String pattern) {
    Job job = Job.unlimited();
    Specification goal = Families.forEachStation(2, "G F at# & " + pattern);
    Outcome outcome = Games.solve(Families.ring(2, 1), goal, ANY_BOUND, job);
    assertEquals(true, outcome.lostWithoutBounds());
    assertEquals(1, job.progress().sizes().get("games"));
  }

  @Test
  void aPatrolNeedsNoMemoryOfRequests() {
    Job job = Job.unlimited();
    Games.solve(
        Families.ring(12, 1), Families.forEachStation(12, "G(call# -> F<=x at#)"), ANY_BOUND, job);
    assertEquals(14, job.progress().sizes().get("automatonStates"));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 1_000_003, 1_000_000_000_000L})
  void theSearchForTheLeastBoundDoesNotGrowWithTheCosts(long toll) {
    Job job = Job.unlimited();
    Specification goal = Families.forEachStation(3, "G(call# -> F<=x at#)");
    Outcome outcome = Games.solve(Families.ring(3, toll), goal, BEST_BOUND, job);
    assertEquals(6 * toll, outcome.valuation().get("x"));
    assertEquals(78, job.progress().sizes().get("gameVertices"));
  }

  @Test
  void theSearchForTheGreatestBoundDoesNotGrowWithTheCosts() {
    Job job = Job.unlimited();
    String arena =
        """
        environment idle
        environment ready: go
        environment fired: shot
        idle -> idle 1
        idle -> ready 1000000000000
        ready -> fired 5
        fired -> idle 1
        """;
    Outcome outcome =
        Games.solve(
            ArenaReader.read(SourceText.of("cannon.arena", arena)),
            Families.specification("G(shot -> X G<=y !shot)"),
            BEST_BOUND,
            job);
    assertEquals(1_000_000_000_004L, outcome.valuation().get("y"));
    assertTrue(job.progress().sizes().get("gameVertices") < 20);
  }

  @Test
  void theArbiterNeedsAFewLatchesForEachClient() {
    Job job = Job.unlimited().without(Shortcut.EXPLICIT_SIGNALS);
    Games.solve(null, Families.arbiter(6), ANY_BOUND, job);
    assertEquals(13, job.progress().sizes().get("latches"));
    assertTrue(job.progress().sizes().get("diagramNodes") < 50_000);
  }

  @Test
  void theExplicitGamesMachineDoesNotWatchItsAssumptions() {
    String text =
        """
        inputs phase : 0..6
        outputs beat
        assume G(phase < 6 -> phase' = phase + 1) & G(phase = 6 -> phase' = 0)
        guarantee G(beat <-> X phase = 3)
        """;
    Specification specification = SpecificationReader.read(SourceText.of("beat", text), Set.of());
    Job job = Job.unlimited().withEffort(0).without(Shortcut.SYMBOLIC_SIGNALS);
    Job plain = job.without(Shortcut.STATE_MERGING);
    assertEquals(1, Games.solve(null, specification, ANY_BOUND, job).strategy().states());
    assertTrue(Games.solve(null, specification, ANY_BOUND, plain).strategy().states() > 7);
  }

  @Test
  void eventualitiesAfterOneOnsetNeedALatchEach() {
    String text =
        """
        inputs done[30]
        outputs all
        guarantee G(G !all -> exists i in 0..29: G !done[i])
        guarantee forall i in 0..29: G(all -> X(!all W done[i]))
        """;
    Specification specification = SpecificationReader.read(SourceText.of("all", text), Set.of());
    Outcome outcome =
        Job.unlimited()
            .attempt(20_000_000, job -> Games.solve(null, specification, ANY_BOUND, job));
    assertTrue(outcome != null && outcome.verdict().isYes());
  }

  @Test
  void theArbitersLeastBoundIsOneLessThanItsClients() {
    Outcome outcome = Games.solve(null, Families.arbiter(4), BEST_BOUND, Job.unlimited());
    assertEquals(3, outcome.valuation().get("x"));
  }
}
