package magpie.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs bash scripts in a folder, with the programs of another first on the path. */
public record Shell(Path folder, Path programs) {
  /** A shell in which {@code magpie} runs the classes under test. */
  public static Shell in(Path scratch) throws IOException {
    Path programs = Files.createDirectory(scratch.resolve("programs"));
    Spawned.launcherIn(programs);
    return new Shell(Files.createDirectory(scratch.resolve("work")), programs);
  }

  /** The script finds the repository at {@code $PROJECT}. */
  public Invocation run(String script) throws IOException, InterruptedException {
    return Invocation.ofShell(
        script,
        folder,
        Map.of(
            "PATH",
            programs + File.pathSeparator + System.getenv("PATH"),
            "LC_ALL",
            "C.UTF-8",
            "JAVA_HOME",
            System.getProperty("java.home"),
            "PROJECT",
            Path.of("").toAbsolutePath().toString()));
  }
}
