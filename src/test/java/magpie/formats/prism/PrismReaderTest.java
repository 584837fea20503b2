package magpie.formats.prism;

import static magpie.formats.Refusals.assertRefused;
import static magpie.formats.prism.Models.choices;
import static magpie.formats.prism.Models.firstChoices;
import static magpie.formats.prism.Models.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import magpie.formats.Refusals;
import magpie.formats.arena.ArenaReader;
import magpie.formats.arena.ArenaWriter;
import magpie.formats.results.Description;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.support.Diagnostic;
import magpie.support.InputError;
import magpie.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrismReaderTest {
  /** Each of three modules can take the action a once. The last can also take b. */
  private static final String THREE =
      "module p x : [0..1]; [a] x=0 -> (x'=1); endmodule module q = p [x=y] endmodule"
          + " module r z : [0..1]; [a] z=0 -> (z'=1); [b] z=0 -> true; endmodule ";

  private static final String GAME =
      "smg player one m, [back] endplayer player two [on] endplayer module m s : [0..2];"
          + " [] s=0 -> (s'=1); [on] s=1 -> (s'=2); [back] s=2 -> (s'=0); endmodule";

  private static ModelSettings constants(String name, String value) {
    return new ModelSettings(Map.of(name, value), List.of(), 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          p || q || r                    ; a111 b000
          p ||| q ||| r                  ; a100 a010 a001 b000
          (p ||| q) |[a]| r              ; a101 a011 b000
          (p |[a,b]| r) ||| q            ; a101 a010
          (p |[b]| r) || q {a<-b}        ; a100 a001
          (p || q) / {a} || r            ; 110 a001 b000
          p {a<-c} || q {a<-b} || r      ; a001 b010 c100
          p || q || r {a<-b, b<-a}       ; a110 b001
          "s" ||| r endsystem system "s" p || q ; a110 a001 b000
          """)
  void aSystemSaysWhoStepsTogether(String system, String steps) {
    List<String> found = new ArrayList<>();
    for (String choice : firstChoices(THREE + "system " + system + " endsystem")) {
      found.add(choice.replaceAll(" 1$|[^abc01]", ""));
    }
    assertEquals(steps, String.join(" ", found));
  }

  @Test
  void formulasAreWrittenOutBeforeRenaming() {
    assertEquals(
        List.of("b[(x=1,y=2)] 1"),
        firstChoices(
            "const I = 1; const J = 0; formula free = x=0; module p x : [0..2] init I;"
                + " [a] free -> (x'=min(1, 2)); endmodule"
                + " module q = p [x=y, I=J, a=b, min=max] endmodule"));
  }

  @Test
  void aRenamingIsSimultaneousAndMayBeRenamedAgain() {
    assertEquals(
        List.of("[(z=0,x=1,y=1)] 1", "[(z=1,x=0,y=1)] 1"),
        firstChoices(
                "const K = 0; const L = 1; module r = q [y=z, x=y, L=K] endmodule"
                    + " module p x : [0..1] init K; [] x<y -> (x'=1); endmodule"
                    + " module q = p [x=y, y=x, K=L] endmodule")
            .stream()
            .sorted()
            .toList());
  }

  @Test
  void updatesReadTheOldStateAndGlobalsComeFirst() {
    assertEquals(
        List.of("[(g=-3,n=5)] 1"),
        firstChoices(
            "module m n : int init -3; [] true -> (n'=g) & (g'=n); endmodule global g : [-3..5] init 5;"));
  }

  @Test
  void theChosenPlayersFormTheSystem() {
    assertEquals("{0, 2}", read(GAME).systemVertices().toString());
    assertEquals(
        "{1}",
        read(GAME, new ModelSettings(Map.of(), List.of("two"), 1)).systemVertices().toString());
    Arena both = read(GAME, new ModelSettings(Map.of(), List.of("two", "one"), 1));
    assertEquals(Map.of("one", Player.SYSTEM, "two", Player.SYSTEM), both.definitions().players());
  }

  @ParameterizedTest
  @CsvSource({
    "mdp, SYSTEM, 2, 3",
    "nondeterministic, SYSTEM, 2, 3",
    "lts, SYSTEM, 2, 3",
    "'', SYSTEM, 2, 3",
    "dtmc, ENVIRONMENT, 1, 2",
    "probabilistic, ENVIRONMENT, 1, 2"
  })
  void theTypeSaysWhoChoosesAndHowChoicesCount(
      String type, Player owner, int choices, int transitions) {
    Arena arena =
        read(
            "module m b : bool; [] true -> (b'=true); [] true -> 0.5 : (b'=true) + 0.5 : (b'=false); endmodule "
                + type);
    assertEquals(owner, arena.owner(0));
    assertEquals(2 * choices, Description.of(arena).choices());
    assertEquals(2 * transitions, Description.of(arena).transitions());
  }

  @Test
  void manyEqualChoicesAndTargetsCountOnce() {
    String commands =
        IntStream.range(0, 80)
            .mapToObj(i -> "[] true -> (x'=" + (i % 40) + ");")
            .collect(Collectors.joining());
    String branches =
        IntStream.range(0, 80)
            .mapToObj(i -> "1/80 : (x'=" + (i % 40) + ")")
            .collect(Collectors.joining("+"));
    String wide = "[] true -> " + branches + ";";
    Description counts =
        Description.of(read("module m x : [0..39];" + commands + wide + wide + "endmodule"));
    assertEquals(
        List.of(40, 40 * 41, 40 * 80),
        List.of(counts.states(), counts.choices(), counts.transitions()));
  }

  @Test
  void initialStatesAreFoundWithoutTryingEveryValue() {
    Job job = Job.unlimited();
    job.allow(10_000);
    SourceText source =
        SourceText.of(
            "m",
            "module m x : int; y : [0..2000000000]; z : int; [] true -> true; endmodule"
                + " init (x=-1 | x=1) & y=x+1 & z=y*y endinit");
    Arena arena = ArenaReader.read(source, ModelSettings.NONE, job, new ArrayList<>());
    assertTrue(arena.severalStarts());
    assertEquals(List.of("[(x=-1,y=0,z=0), (x=1,y=2,z=4)] 0"), choices(arena, arena.start()));
    assertArrayEquals(new long[] {1, 1, 0, 0}, arena.costs(Arena.STEPS));
    assertEquals(2, Description.of(arena).states());
  }

  @Test
  void aDeadlockLoopsWithAWarningAndPaysOnlyForItsState() {
    List<Diagnostic> warnings = new ArrayList<>();
    String text =
        "module m b : bool; [] !b -> (b'=true); endmodule rewards true : 1; [] true : 2; endrewards";
    Arena arena =
        ArenaReader.read(SourceText.of("m", text), ModelSettings.NONE, Job.unlimited(), warnings);
    assertEquals(List.of("[(b=true)] 3"), choices(arena, 0));
    assertEquals(List.of("[(b=true)] 1"), choices(arena, 1));
    assertEquals(List.of("cost"), arena.costNames());
    assertEquals(
        List.of(new Diagnostic(null, "the state (b=true) is a deadlock, and gets a self-loop")),
        warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x=0 ? 0.5 : 0.125 ; 10   ; --scale 1000 makes
          1/3               ; 1000 ; common denominator
          1e-12             ; 1    ; common denominator
          x-1               ; 1    ; it is -1 in the state (x=0)
          1/x               ; 1    ; above the limit
          mod(1, x)         ; 1    ; positive divisor
          """)
  void aRewardThatIsNoCostSaysWhyAndLeavesTheOthersUsable(
      String amount, long scale, String reason) {
    Arena arena = rewarded(amount, scale);
    assertEquals(List.of("whole"), arena.costNames());
    assertEquals(List.of("whole", "r"), arena.declaredCosts());
    String message = arena.definitions().unusableRewards().get("r").message();
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @CsvSource({
    "0.07, 100, 7",
    "1-0.9, 10, 1",
    "0.1+0.2-0.3, 1, 0",
    "1/3, 3, 1",
    "3, 1537228672809129301, 4611686018427387903"
  })
  void scalingIsExactDespiteBinaryFractions(String amount, long scale, long cost) {
    assertEquals(cost, rewarded(amount, scale).costs("r")[0]);
  }

  private static Arena rewarded(String amount, long scale) {
    return read(
        "module m x : [0..1]; [] true -> (x'=1-x); endmodule rewards \"whole\" true : 1; endrewards"
            + (" rewards \"r\" true : " + amount + "; endrewards"),
        new ModelSettings(Map.of(), List.of(), scale));
  }

  @Test
  void constantsAreGivenOrSwept() {
    String model = "const N; const M = N+1; module m x : [0..9] init M; [] true -> true; endmodule";
    assertEquals(List.of("(x=3)"), read(model, constants("N", "2")).names());
    assertEquals(List.of("(x=7)"), read(model, constants("N", "2").sweeping("M", 7)).names());
    assertRefused("1:7", "--const N=VALUE", () -> read(model));
    assertRefused("1:16", "only undefined", () -> read(model, constants("M", "2")));
    assertRefused(
        "nowhere", "takes an integer, not '0.5'", () -> read(model, constants("N", "0.5")));
    assertRefused("nowhere", "--sweep", () -> read(model, constants("N", "1:5")));
    assertRefused("nowhere", "'N' differs only", () -> read(model, constants("n", "1")));
    assertRefused("nowhere", "is an arena", () -> read("sys a~a -> a", constants("N", "1")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          [] true -> (x'=x+1);                 # 2:13 # the value 3, outside its range 0..2, in the state (x=2)
          [] true -> (x'=x/1);                 # 2:16 # expected an integer, but this is a double
          [] x -> true;                        # 2:4  # expected a Boolean
          [] true -> (x=1);                    # 2:17 # expected ':'
          [] true -> (x'=1) & (x'=2);          # 2:22 # sets 'x' twice
          [] true -> (z'=1);                   # 2:13 # no variable 'z'
          [] true -> 0.5 : true + 0.4 : true;  # 2:1  # sum to 0.9 rather than 1 in the state (x=0)
          [] true -> 2 : true + -1 : true;     # 2:1  # a probability is -1
          [] true -> [0.1,1] : true;           # 2:12 # intervals
          [] true -> true                      # 3:1  # expected ';'
          x : bool;                            # 2:1  # declared twice
          y : [2..1];                          # 2:6  # is empty
          y : [0..x];                          # 2:9  # must be constant
          y : [0..1] init 2;                   # 2:17 # outside its range
          y : clock;                           # 2:5  # pta
          endmodule module n [] true->(x'=0);  # 2:30 # belongs to 'm'
          endmodule module n = m [y=z]         # 2:18 # must rename the variable 'x'
          endmodule module n = n [x=z]         # 2:22 # renaming of itself
          endmodule module n = k [x=z]         # 2:22 # no module 'k'
          """)
  void aFaultInAModuleIsNamedAtItsPlace(String line, String place, String words) {
    assertRefused(place, words, () -> read("mdp module m x : [0..2];~" + line + "~endmodule"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ctmc                                            # 1:1  # type ctmc is not supported
          stochastic                                      # 1:1  # ctmc
          csg                                             # 1:1  # csg
          imdp                                            # 1:1  # imdp
          observables x endobservables                    # 1:1  # pomdp
          MDP                                             # 1:1  # letter case
          mdp dtmc                                        # 1:5  # second model type
          formula f = 1 + f;                              # 1:17 # in terms of itself
          const N = x;                                    # 1:11 # must be constant
          const N = mod(1, 0);                            # 1:11 # positive divisor
          label "l" = x;                                  # 1:13 # expected a Boolean
          init x > 2 endinit                              # 1:1  # no state satisfies
          global g : bool init true; init g endinit       # 1:22 # of its own
          rewards [c] true : 1; endrewards                # 1:10 # no command has the action 'c'
          system m ||| m endsystem                        # 1:14 # twice
          module n endmodule system m endsystem           # 1:20 # leaves out the module 'n'
          player p m endplayer                            # 1:8  # only an smg
          smg                                             # 1:1  # needs its players
          smg player p [c] endplayer                      # 1:15 # no command has the action 'c'
          smg player p [a] endplayer player q [a] endplayer # 1:38 # already belongs to 'p'
          smg player p [a] endplayer player q [b] endplayer # 4:1  # both 'p' and 'q' can move in the state (x=0)
          smg player p m endplayer                        # 4:1  # belongs to no player
          """)
  void aFaultInADeclarationIsNamedAtItsPlace(String line, String place, String words) {
    assertRefused(
        place,
        words,
        () -> read(line + "~module m x : [0..2];~[a] true -> true;~[b] true -> true;~endmodule"));
  }

  @Test
  void errorsOfSeveralStatementsAreReportedTogether() {
    InputError error =
        assertThrows(
            InputError.class, () -> read("const = 1;~module m x : [0..];~[] true -> ;~endmodule"));
    assertEquals(List.of("1:7", "2:18", "3:12"), Refusals.places(error));
  }

  @Test
  void formulasThatDoubleAreRefusedQuickly() {
    StringBuilder text = new StringBuilder("module m x : [0..1]; endmodule formula f0 = x;");
    for (int i = 1; i <= 60; i++) {
      text.append("~formula f" + i + " = f" + (i - 1) + " + f" + (i - 1) + ";");
    }
    assertRefused("20:19", "limit of 1000000", () -> read(text.toString()));
  }

  @Test
  void aModelWrittenAsAnArenaKeepsItsChoicesStartsAndVariables() {
    Arena model =
        read(
            "module m x : [-1..1]; b : bool; [go] x<1 -> 0.5 : (x'=x+1) + 0.5 : (b'=!b); endmodule"
                + " init x=-1 endinit label \"top floor\" = x=1; rewards \"e\" [go] b : 4; endrewards");
    Arena arena = read(ArenaWriter.text(model));
    assertEquals(model.names(), arena.names());
    assertEquals(model.start(), arena.start());
    for (int vertex = 0; vertex < model.graph().vertices(); vertex++) {
      assertEquals(choices(model, vertex), choices(arena, vertex));
      assertEquals(model.propositionsAt(vertex), arena.propositionsAt(vertex));
    }
    assertEquals(model.definitions().where("b & x<0"), arena.definitions().where("b & x<0"));
  }
}
