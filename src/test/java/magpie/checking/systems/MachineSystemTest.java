package magpie.checking.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import magpie.bdd.Diagrams;
import magpie.checking.Checker;
import magpie.checking.ModelChecker;
import magpie.checking.RandomProblems;
import magpie.checking.Replay;
import magpie.checking.Verifier;
import magpie.graph.Digraph;
import magpie.logic.Formula;
import magpie.model.Arena;
import magpie.model.Definitions;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Valuation;
import magpie.model.Variables;
import magpie.model.controllers.SignalMachine;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MachineSystemTest {
  private static final Signals SIGNALS = new Signals(List.of("p", "q"), List.of("r"), false);
  private static final int LETTERS = 4;

  /** A machine as tables: for each state and input letter, the output and the next state. */
  private record Tables(List<List<Boolean>> output, List<List<Integer>> next) {
    static Tables random(Random random) {
      int states = 1 + random.nextInt(3);
      return new Tables(
          table(states, () -> random.nextInt(3) > 0), table(states, () -> random.nextInt(states)));
    }

    private static <T> List<List<T>> table(int states, Supplier<T> cell) {
      return Stream.generate(() -> Stream.generate(cell).limit(LETTERS).toList())
          .limit(states)
          .toList();
    }

    SignalMachine machine() {
      Diagrams bdd = new Diagrams(Job.unlimited());
      List<SignalMachine.State> table = new ArrayList<>();
      for (int state = 0; state < next.size(); state++) {
        List<Integer> targets = next.get(state);
        int[] successors = targets.stream().distinct().mapToInt(target -> target).toArray();
        int[] guards =
            Arrays.stream(successors)
                .map(target -> where(bdd, letter -> targets.get(letter) == target))
                .toArray();
        table.add(
            new SignalMachine.State(
                new int[] {where(bdd, output.get(state)::get)}, guards, successors));
      }
      return new SignalMachine(SIGNALS, Player.SYSTEM, bdd, table, 0);
    }

    private static int where(Diagrams bdd, IntPredicate holds) {
      int result = Diagrams.FALSE;
      for (int letter : IntStream.range(0, LETTERS).filter(holds).toArray()) {
        int p = (letter & 1) != 0 ? bdd.literal(0) : bdd.not(bdd.literal(0));
        int q = (letter & 2) != 0 ? bdd.literal(1) : bdd.not(bdd.literal(1));
        result = bdd.or(result, bdd.and(p, q));
      }
      return result;
    }

    /** A vertex for each state and letter; plays begin with the given letter. */
    Arena spelledOut(int firstLetter) {
      int size = next.size() * LETTERS;
      Digraph.Builder graph = new Digraph.Builder();
      List<BitSet> labels = new ArrayList<>();
      for (int vertex = 0; vertex < size; vertex++) {
        int state = vertex / LETTERS;
        int letter = vertex % LETTERS;
        labels.add(BitSet.valueOf(new long[] {letter | (output.get(state).get(letter) ? 4 : 0)}));
        IntStream.range(0, LETTERS)
            .forEach(after -> graph.addEdge(next.get(state).get(letter) * LETTERS + after));
        graph.endVertex();
      }
      return new Arena(
          Collections.nCopies(size, "v"),
          new BitSet(),
          firstLetter,
          graph.build(),
          RandomProblems.ATOMS,
          labels,
          IntStream.range(0, size).toArray(),
          List.of(),
          new long[0][],
          Map.of(),
          new BitSet(),
          Variables.NONE,
          Definitions.NONE,
          false);
    }

    void assertProduces(List<Set<String>> word) {
      int state = 0;
      for (Set<String> holding : word) {
        int letter = (holding.contains("p") ? 1 : 0) | (holding.contains("q") ? 2 : 0);
        assertEquals(output.get(state).get(letter), holding.contains("r"));
        state = next.get(state).get(letter);
      }
    }
  }

  @Test
  void symbolicLettersAgreeWithSpelledOutOnes() {
    RandomProblems.forSeeds(
        500,
        random -> {
          Tables tables = Tables.random(random);
          Formula formula = RandomProblems.overLetters(random).growing("x");
          Supplier<String> problem = () -> formula + " " + tables;
          long expected = 0;
          for (int letter = 0; letter < LETTERS; letter++) {
            TransitionSystem system = TransitionSystem.of(tables.spelledOut(letter));
            expected =
                Math.max(
                    expected,
                    bound(new ModelChecker(system, RandomProblems.job()).leastValuation(formula)));
          }
          assertEquals(
              expected,
              bound(Verifier.leastValuation(tables.machine(), formula, RandomProblems.job())),
              problem);
          Checker checker =
              new ModelChecker(TransitionSystem.of(tables.machine()), RandomProblems.job());
          if (checker.counterexample(formula) instanceof Trace.Word word) {
            List<Set<String>> letters = Lasso.unroll(word.lasso().prefix(), 2);
            letters.addAll(Lasso.unroll(word.lasso().cycle(), 2));
            letters.addAll(Lasso.unroll(word.lasso().cycle(), 2));
            tables.assertProduces(letters);
            assertFalse(Replay.satisfies(word, 6, Replay.at(formula, 5)), problem);
            return false;
          }
          assertEquals(
              expected,
              bound(Verifier.boundsOfWinner(tables.machine(), formula, RandomProblems.job())),
              problem);
          return true;
        });
  }

  private static long bound(@Nullable Valuation valuation) {
    return valuation == null ? Long.MAX_VALUE : valuation.values().getOrDefault("x", 0L);
  }

  @Test
  void sixtySignalsAreNotEnumerated() {
    int clients = 30;
    List<String> requests = IntStream.range(0, clients).mapToObj(i -> "r" + i).toList();
    List<String> grants = IntStream.range(0, clients).mapToObj(i -> "g" + i).toList();
    Diagrams bdd = new Diagrams(Job.unlimited());
    List<SignalMachine.State> roundRobin = new ArrayList<>();
    List<Formula> responses = new ArrayList<>();
    for (int turn = 0; turn < clients; turn++) {
      int[] emit = new int[clients];
      Arrays.fill(emit, Diagrams.FALSE);
      emit[turn] = Diagrams.TRUE;
      roundRobin.add(
          new SignalMachine.State(
              emit, new int[] {Diagrams.TRUE}, new int[] {(turn + 1) % clients}));
      Formula meter =
          Formula.count(
              requests.stream().map(Formula::atom).toList(),
              LongStream.generate(() -> 1).limit(clients).toArray());
      Formula granted =
          Formula.until(Formula.TRUE, Formula.atom(grants.get(turn)), Formula.atMost(meter, "x"));
      responses.add(Formula.always(Formula.implies(Formula.atom(requests.get(turn)), granted)));
    }
    SignalMachine machine =
        new SignalMachine(new Signals(requests, grants, false), Player.SYSTEM, bdd, roundRobin, 0);
    assertEquals(
        Valuation.EMPTY.with("x", (clients - 1L) * clients),
        Job.unlimited()
            .attempt(
                5_000_000, job -> Verifier.leastValuation(machine, Formula.and(responses), job)));
  }
}
