package magpie.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import magpie.cli.running.Streams;
import magpie.io.ExitStatus;

/**
 * Runs the common commands on tiny inputs. The launcher records which classes that loads, and puts
 * them in the class-data archive that later runs start from.
 */
public final class StartupArchive {
  private static final String ARENA =
      """
      costs time energy
      environment idle
      system asked: q
      system done: p
      idle -> idle 1 0
      idle -> asked 1 0
      asked -> done 1 4 : fast
      asked -> done 3 1 : slow
      done -> idle
      """;

  private static final String SPECIFICATION =
      """
      assume G F q
      guarantee G(q -> F<=x@time p) & [tt*](q -> <tt*><=y@energy p)
      guarantee F G (p | X !q) | G F p
      """;

  private static final String TLSF =
      """
      INFO { TITLE: "t" DESCRIPTION: "d" SEMANTICS: Mealy TARGET: Mealy }
      GLOBAL {
        PARAMETERS { n = 2; }
        DEFINITIONS {
          enum Mode = IDLE: 0 BUSY: 1;
          two(b, k) = k < 1 : false otherwise : two(b, k - 1) || b[k] && ||[0 <= i < k] b[i];
        }
      }
      MAIN {
        INPUTS { r[n]; } OUTPUTS { g[n]; Mode m; }
        ASSUME { G F !r[0]; }
        ASSERT { !two(g, SIZEOF g - 1); &&[0 <= i < n] (r[i] -> F g[i]); }
        ASSERT { r[0] -> X(m == BUSY && X F (m == IDLE)) && X X F g[0]; }
        GUARANTEE { (G F r[0] <-> G F g[0]) && (!g[1] W r[1]); }
      }
      """;

  private static final String NUMBERS =
      """
      const n = 2
      inputs call[n]
      outputs floor : 0..n
      define served(i) = floor = i
      assume G F !call[0]
      guarantee "slow": G(floor' <= floor + 1 & (Y call[0] | floor < n))
      guarantee forall i in 0..n-1: G(call[i] -> F<=x served(i))
      """;

  /** Large enough for the methods to race. */
  private static final String CROWD =
      """
      const n = 8
      inputs r[n]
      outputs g[n]
      assume G F !r[0]
      guarantee forall i in 0..n-1: G(r[i] -> F g[i]) & (G F r[i] -> G F (g[i] & X r[i]))
      guarantee forall i in 1..n-1: forall j in 0..i-1: G !(g[i] & g[j]) & G(r[i] & X r[j] -> X[6] (g[i] & g[j]))
      guarantee G(r[0] -> F(g[0] & G(r[1] -> F g[1])))
      """;

  /** Only the explicit game solves this, which in a race may be cancelled before it is loaded. */
  private static final String AUTOMATON =
      """
      HOA: v1 States: 1 Start: 0 AP: 2 "r" "g" controllable-AP: 1 Acceptance: 2 Fin(0) | Inf(1)
      --BODY-- State: 0 [0 & !1] 0 {0} [1] 0 {1} [!0 & !1] 0 --END--
      """;

  private static final String MODEL =
      """
      smg
      const int N = 2;
      player robot [up] endplayer
      player world [down] endplayer
      module ladder
        rung : [0..N] init 0;
        [up] rung < N -> 0.5 : (rung'=rung+1) + 0.5 : (rung'=min(rung+2, N));
        [down] rung = N -> (rung'=0);
      endmodule
      label "top" = rung = N;
      rewards "time" [up] true : 2; endrewards
      """;

  private static final List<String> COMMANDS =
      List.of(
          "solve ARENA SPEC",
          "solve ARENA SPEC --optimize --json --timeout 60",
          "solve ARENA -f G(q->F<=x@time(p))&GF!p --optimize",
          "solve ARENA SPEC --pareto --stats",
          "solve ARENA SPEC --bound x=0,y=0 -o OUT.json",
          "solve ARENA SPEC -o OUT.json",
          "verify ARENA SPEC --strategy OUT.json",
          "check ARENA SPEC --optimize",
          "check ARENA -f F<=x@time(Gp) --json",
          "check ARENA -f AG(EF[#q<=2]p)",
          "synth TLSF --realizability",
          "synth TLSF",
          "synth TLSF --param n=6",
          "synth --ins r1,r2 -f G(r1->F<=x(g1))&G(r2->F<=x(g2))&G!(g1&g2)",
          "synth TLSF --aiger",
          "synth CROWD --realizability",
          "synth CROWD --aiger",
          "synth TLSF --param n=5 --aiger",
          "synth AUTOMATON",
          "synth TLSF -o OUT.aag",
          "verify TLSF --strategy OUT.aag",
          "synth TLSF -o OUT.hoa",
          "verify TLSF --strategy OUT.hoa",
          "synth NUMBERS --optimize --format c",
          "synth NUMBERS --optimize --aiger",
          "synth --ins r -f G(g<->Xr)&GF(r&g) --realizability",
          "explain NUMBERS --bound x=0",
          "explain ARENA SPEC --json",
          "solve ARENA SPEC --sweep x=0..1 --optimize",
          "describe MODEL",
          "solve MODEL -f GF<=x(rung=0) --optimize --json",
          "synth --ins r --outs g -f G(r->F<=x(g))&GF!g --optimize --json",
          "synth --ins r --outs g -f G(g<->Xr)",
          "sat -f G(F_p(a))",
          "implies Fp F_p(p)",
          "classify -f F_p(Gp)",
          "translate -f FGa|GF(b&Xa)",
          "parity GAME",
          "solve --help");

  private StartupArchive() {}

  /** The one argument is a folder for the inputs. */
  public static void main(String[] arguments) throws IOException {
    rehearse(Path.of(arguments[0]));
  }

  /** Returns the commands that gave no answer. */
  static List<String> rehearse(Path folder) throws IOException {
    Map<String, Path> files =
        Map.of(
            "ARENA", Files.writeString(folder.resolve("game.arena"), ARENA),
            "SPEC", Files.writeString(folder.resolve("game.spec"), SPECIFICATION),
            "TLSF", Files.writeString(folder.resolve("arbiter.tlsf"), TLSF),
            "NUMBERS", Files.writeString(folder.resolve("lift.spec"), NUMBERS),
            "CROWD", Files.writeString(folder.resolve("crowd.spec"), CROWD),
            "MODEL", Files.writeString(folder.resolve("ladder.prism"), MODEL),
            "AUTOMATON", Files.writeString(folder.resolve("game.ehoa"), AUTOMATON),
            "GAME",
                Files.writeString(folder.resolve("game.pg"), "parity 1;\n0 1 0 0,1;\n1 2 1 0;\n"));
    OutputStream nowhere = OutputStream.nullOutputStream();
    PrintStream silent = new PrintStream(nowhere, true, StandardCharsets.UTF_8);
    Streams streams = new Streams(InputStream.nullInputStream(), nowhere, silent, false);
    List<String> failed = new ArrayList<>();
    for (String command : COMMANDS) {
      List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
      words.replaceAll(word -> files.containsKey(word) ? files.get(word).toString() : word);
      words.replaceAll(word -> word.startsWith("OUT.") ? folder.resolve(word).toString() : word);
      if (Main.run(words, streams) > ExitStatus.NO) {
        failed.add(command);
      }
    }
    return failed;
  }
}
