package magpie.cli.options;

import static org.junit.jupiter.api.Assertions.assertTrue;

import magpie.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Messages that name the likely cause, and not only the symptom. */
class AmbiguousInputTest {
  private static final String ARENA = "sys a: Grant req\na -> a\n";

  @Test
  void aMistypedNameThatBeginsLikeAnOperatorIsShownWhole() {
    Invocation.withInput(ARENA, "check", "-", "-f", "F Grnat")
        .isRefusedWith(
            "'Grnat' is not a proposition of the arena, nor is 'rnat' after its operators;"
                + " did you mean 'Grant'?");
  }

  @Test
  void labelsThatDifferOnlyInCaseAreWarnedOfBesideTheVerdict() {
    Invocation run =
        Invocation.withInput(ARENA + "sys b: Req\nb -> b", "check", "-", "-f", "G req").exits(0);
    assertTrue(run.err().contains("3:8: warning: 'Req' and 'req' differ only in letter case"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"states\": 1,}          | a comma stands after the last one",
        "{\"inputs\": [\"a\",]}    | a comma stands after the last one",
        "// note                   | it has no comments",
        "```json                   | Markdown fence",
        "{\"version\": 1.0}        | in digits alone"
      })
  void aCommonSlipInJsonIsNamed(String json, String words) {
    Invocation.withInput(json, "verify", "arenas/courier.arena", "-f", "true", "--strategy", "-")
        .isRefusedWith(words);
  }
}
