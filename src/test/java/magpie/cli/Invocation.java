package magpie.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import magpie.cli.running.Streams;
import magpie.cli.running.Subcommand;
import magpie.io.ExitStatus;

/** A finished run of the command line. */
public record Invocation(int status, String out, String err) {

  /** Runs in this process. An argument may be a path. */
  public static Invocation of(Object... arguments) {
    return withInput("", arguments);
  }

  public static Invocation withInput(String input, Object... arguments) {
    return withInput(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), arguments);
  }

  public static Invocation withInput(InputStream input, Object... arguments) {
    return run(input, false, Arrays.stream(arguments).map(Object::toString).toList());
  }

  public static Invocation run(InputStream input, boolean terminal, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(input, out, new PrintStream(err, true, StandardCharsets.UTF_8), terminal);
    int status = Main.run(arguments, streams);
    return new Invocation(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Gives options to a command that is not one of Magpie's own. */
  public static void configure(Subcommand command, String... options) {
    Commands.described(command).parseArgs(options);
  }

  /** Runs a script in bash, in the folder. */
  public static Invocation ofShell(String script, Path folder, Map<String, String> environment)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("magpie", ".out");
    Path err = Files.createTempFile("magpie", ".err");
    ProcessBuilder builder = new ProcessBuilder("bash").directory(folder.toFile());
    Path file = Files.writeString(Files.createTempFile("magpie", ".sh"), script);
    builder.command().add(file.toString());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPT(ION)?S"));
    builder.environment().putAll(environment);
    Process shell = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      shell.getOutputStream().close();
      assertTrue(shell.waitFor(5, TimeUnit.MINUTES), "this hangs: " + script);
      return new Invocation(shell.exitValue(), textOf(out), textOf(err));
    } finally {
      shell.descendants().forEach(ProcessHandle::destroyForcibly);
      shell.destroyForcibly();
      for (Path temporary : List.of(out, err, file)) {
        Files.delete(temporary);
      }
    }
  }

  private static String textOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  public List<String> lines() {
    return out.lines().toList();
  }

  public JsonTree json() {
    return JsonTree.parse(out);
  }

  public Invocation exits(int expected) {
    assertEquals(expected, status, this::toString);
    return this;
  }

  /** Asserts a refusal whose message has the words, in any letter case. */
  public void isRefusedWith(String words) {
    exits(ExitStatus.BAD_INPUT);
    assertEquals("", out);
    assertTrue(err.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT)), err);
    assertFalse(err.contains("Exception"), err);
  }
}
