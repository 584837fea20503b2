package magpie.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.bdd.Diagrams;
import magpie.formats.arena.ArenaReader;
import magpie.formats.arena.ArenaWriter;
import magpie.formats.spec.Printed;
import magpie.formats.spec.SpecificationReader;
import magpie.formats.strategy.StrategyReader;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.support.Job;
import org.junit.jupiter.api.Test;

/** Files that users saved with the first release must mean the same for ever. */
class VersionOneFilesTest {
  static SourceText file(String name) {
    return SourceText.read(Path.of("src/test/resources/magpie/formats/version1", name));
  }

  private static List<String> printed(List<Formula> formulas) {
    return formulas.stream().map(Printed::text).toList();
  }

  @Test
  void theArenaIsReadAsEver() {
    assertEquals(
        """
        costs time energy
        props alarm home req busy größe "door open"
        start hall

        system dock: home
        environment hall: req busy
        system lab: größe
        system "side room": "door open"
        environment lift.1
        environment yard
        environment cellar

        dock -> hall 2 1 : leave
        hall -> lab 3 0
        hall -> "side room" 1 4 : "take lift"
        lab -> dock 1 1
        lab -> lift.1 4611686018427387904 0
        "side room" -> dock 0 0
        lift.1 -> yard 1 1
        yard -> cellar 1 1
        cellar -> cellar 1 1
        """,
        ArenaWriter.text(ArenaReader.read(file("courier.arena"))));
  }

  @Test
  void theSpecificationOfAGameIsReadAsEver() {
    Specification specification = SpecificationReader.read(file("courier.spec"), Set.of());
    assertEquals(List.of("G !alarm"), printed(specification.assumptions()));
    assertEquals(
        List.of(
            "G(req -> F<=x@time home)",
            "[true*] (busy -> <true ; true*><=4@energy home)",
            "G(req -> F[#\"door open\" + 2*#größe <= 2] home)",
            "!kappa@time & G F home & X[2] home & F[0..3] home & (busy W !req)"),
        printed(specification.guarantees()));
  }

  @Test
  void theSpecificationOverSignalsIsReadAsEver() {
    Specification specification = SpecificationReader.read(file("relay.spec"), Set.of());
    assertEquals(new Signals(List.of("r"), List.of("g", "idle"), false), specification.signals());
    assertEquals(
        Map.of("energy", Formula.count(List.of(Formula.atom("g"), Formula.TRUE), 3, 1)),
        specification.costs());
    assertEquals(
        List.of("G(r -> X g) & G(r -> F<=k g)", "G(idle <-> !g)"),
        printed(specification.guarantees()));
  }

  @Test
  void theStrategyOnAnArenaIsReadAsEver() {
    Arena arena = ArenaReader.read(file("courier.arena"));
    StrategyReader.Saved<ArenaStrategy> saved =
        StrategyReader.read(file("courier.json"), arena, Job.unlimited());
    ArenaStrategy strategy = saved.strategy();
    Set<String> rows = new HashSet<>();
    for (int move = 0; move < strategy.moves().edges(); move++) {
      int position = strategy.moves().source(move);
      int vertex = strategy.vertexOf()[position];
      rows.add(
          "%s %s %s %s"
              .formatted(
                  strategy.stateOf()[position],
                  arena.names().get(vertex),
                  strategy.edgeOf()[move] - arena.graph().first(vertex),
                  strategy.stateOf()[strategy.moves().target(move)]));
    }
    assertEquals(
        Set.of("0 hall 0 1", "0 hall 1 0", "1 lab 0 0", "0 side room 0 0", "0 dock 0 0"), rows);
    assertEquals(Player.SYSTEM, strategy.player());
    assertEquals(Map.of("x", 4L), saved.valuation().values());
  }

  @Test
  void theStrategyOverSignalsIsReadAsEver() {
    StrategyReader.Saved<SignalMachine> saved =
        StrategyReader.read(file("relay.json"), (Signals) null, Job.unlimited());
    SignalMachine machine = saved.strategy();
    assertEquals(new Signals(List.of("r"), List.of("g", "idle"), false), machine.signals());
    assertEquals(Map.of("k", 1L), saved.valuation().values());
    assertEquals(List.of(0, 2), List.of(machine.initial(), machine.states()));
    int yes = Diagrams.TRUE;
    int no = Diagrams.FALSE;
    int request = machine.diagrams().literal(0);
    assertArrayEquals(new int[] {no, yes}, machine.table().get(0).emit());
    assertArrayEquals(new int[] {yes, no}, machine.table().get(1).emit());
    for (SignalMachine.State state : machine.table()) {
      assertEquals(2, state.guards().length);
      for (int i = 0; i < 2; i++) {
        assertEquals(state.guards()[i] == request ? 1 : 0, state.successors()[i]);
      }
    }
  }
}
