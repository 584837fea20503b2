package magpie.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** This build of Magpie as a program, for tests that kill it or hand it to a script. */
public final class Spawned {
  private Spawned() {}

  /** Writes a script named {@code magpie}, whose process is the JVM's. */
  public static Path launcherIn(Path folder) throws IOException {
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    Path script = folder.resolve("magpie");
    Files.writeString(
        script,
        """
        #!/bin/sh
        exec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $MAGPIE_JAVA_OPTIONS \\
          -cp '%s' magpie.cli.Main "$@"
        """
            .formatted(System.getProperty("java.home"), classes));
    assertTrue(script.toFile().setExecutable(true));
    return script;
  }
}
