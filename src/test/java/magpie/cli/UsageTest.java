package magpie.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Help, and the refusal of command lines that make no sense. */
class UsageTest {
  private static final String GAME = "arenas/courier.arena specs/courier.spec";

  @TempDir Path folder;

  static List<String> commands() {
    return Commands.NAMES;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExample(String command) {
    Invocation help = Invocation.of(command, "--help").exits(0);
    assertTrue(
        help.out()
            .matches("(?s)Usage: magpie " + command + " .*Examples?:\n.*magpie " + command + " .*"),
        help.out());
    assertEquals(help, Invocation.of("help", command));
    assertTrue(Invocation.of("--help").exits(0).out().contains("\n  " + command + " "));
  }

  @Test
  void theVersionIsOneLine() {
    assertTrue(Invocation.of("--version").exits(0).out().matches("magpie \\d+\\.\\d+\\.\\d+\n"));
  }

  @Test
  void noArgumentsAtAllGetTheHelpAsAnError() {
    Invocation.of().isRefusedWith("Usage: magpie");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          slove GAME                                  | did you mean 'solve'
          GAME                                        | a command comes before
          solve                                       | ARENA
          solve arenas/courier.arena                  | a specification is missing
          solve GAME extra                            | extra
          solve GAME -f home                          | two specifications
          solve arenas/courier.arena G(home)          | put -f before it
          solve arenas/courier.arena -f specs/courier.spec | leave out -f
          solve arenas/absent.arena -f home           | arenas/absent.arena
          solve specs/courier.spec arenas/courier.arena | specification
          solve - -                                   | <stdin>
          solve GAME --realisability                  | did you mean '--realizability'
          solve GAME --bound x                        | NAME=NUMBER
          solve GAME --bound x=-1                     | whole number
          solve GAME --bound x=4611686018427387905    | 2^62
          solve GAME --bound x=1,x=2                  | two values
          solve GAME --bound y=1                      | did you mean 'x'
          solve GAME --optimize minmax                | min-max, min-min
          solve GAME --optimize max-min               | min-max
          solve GAME --optimize --pareto              | choose one
          solve GAME --timeout 0                      | positive number
          solve GAME --timeout soon                   | positive number
          solve GAME --format yaml                    | json, hoa, dot
          solve GAME --format aiger                   | over signals
          solve GAME --param n=3                      | TLSF
          solve GAME -o DIR/out.xyz                   | cannot tell a format
          solve GAME -o DIR/absent/out.json           | folder does not exist
          solve GAME -o DIR/out.svg                   | --pareto
          solve GAME -o DIR/out.json --realizability  | builds no strategy
          check GAME -o DIR/out.json                  | builds no strategy
          verify GAME                                 | --strategy
          verify arenas/courier.arena --strategy s.json | a specification is missing
          synth -f G(a->b)                            | --ins or --outs
          synth --ins=a --outs=a -f Ga                | both
          synth --ins=a --outs=b -f G(c)              | 'c'
          synth --ins=/[/ -f Ga                       | regular expression
          synth --outs=a -f Ga --semantics=Moor       | Mealy or Moore
          synth --outs=a -f Ga --aiger --format hoa   | contradicts
          implies Fp                                  | G
          translate -f Fp --ltl --parity              | choose one
          """)
  void aSenselessCommandLineIsRefusedWithItsCause(String line, String cause) throws IOException {
    Object[] words =
        Stream.of(line.replace("GAME", GAME).split(" ", -1))
            .map(word -> word.replace("DIR", folder.toString()))
            .toArray();
    Invocation.of(words).isRefusedWith(cause);
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(), left.toList());
    }
  }

  @Test
  void anOutputNeverReplacesAnInputEvenThroughALink() throws IOException {
    Path specification = Files.writeString(folder.resolve("goal.txt"), "G F home");
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), specification);
    Invocation.of("solve", "arenas/courier.arena", specification, "-o", link)
        .isRefusedWith("an input of this command");
    assertEquals("G F home", Files.readString(specification));
  }

  @Test
  void everyCommandThatTrainsTheClassDataArchiveGetsItsAnswer() throws IOException {
    assertEquals(List.of(), StartupArchive.rehearse(folder));
  }

  @Test
  void anOptionOfAnotherCommandIsTracedToIt() {
    Invocation.of("check", "--strategy", "s.json")
        .isRefusedWith("it belongs to verify, play, draw");
    Invocation.of("describe", "x.arena", "--bound", "N=1").isRefusedWith("use --const");
    assertFalse(Invocation.of("describe", "--help").out().contains("--bound"));
  }
}
