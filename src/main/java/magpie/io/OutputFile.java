package magpie.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import magpie.support.InputError;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written beside its place and then renamed. A link
 * stays a link, and devices and pipes are written to directly. Whatever goes wrong is an {@link
 * InputError} that names the file.
 */
public final class OutputFile {
  private static final int MOST_LINKS = 40;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Writes a file's bytes, and need not flush or close. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file's text, and need not flush or close. */
  @FunctionalInterface
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  private final Path name;
  private final Path place;
  private final boolean direct;

  private OutputFile(Path name, Path place, boolean direct) {
    this.name = name;
    this.place = place;
    this.direct = direct;
  }

  /** Checks, without touching it, that the file can be written and is none of the inputs. */
  public static OutputFile at(Path name, Collection<Path> inputs) {
    try {
      if (Files.isDirectory(name)) {
        throw refusal(name, "it is a folder");
      }
      for (Path input : inputs) {
        if (Files.isRegularFile(name) && Files.exists(input) && Files.isSameFile(name, input)) {
          throw refusal(name, "it is an input of this command");
        }
      }
      Path place = followLinks(name);
      boolean exists = Files.exists(place);
      boolean direct = exists && (isDescriptor(place) || !Files.isRegularFile(place));
      if (!Files.isWritable(exists ? place : folderOf(place))
          || (!direct && !Files.isWritable(folderOf(place)))) {
        throw refusal(name, "permission denied");
      }
      if (!direct) {
        Scratch.delete(Scratch.createIn(folderOf(place)));
      }
      return new OutputFile(name, place, direct);
    } catch (IOException failure) {
      throw refusal(name, reason(failure));
    }
  }

  /** Text as UTF-8. */
  public static Content encoded(Text text) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      text.writeTo(writer);
      writer.flush();
    };
  }

  /** Why a file operation failed, in words for the user. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null ? failure.toString() : reason.toLowerCase(Locale.ROOT);
  }

  public Path name() {
    return name;
  }

  public void write(Content content) {
    stage(content).commit();
  }

  /** Writes the content, which takes the file's place only once it is committed. */
  public Staged stage(Content content) {
    Staged staged = new Staged();
    boolean complete = false;
    try {
      Path file = direct ? place : staged.createScratch();
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
        OutputStream buffered = new BufferedOutputStream(new Unclosable(out), BUFFER_BYTES);
        content.writeTo(buffered);
        buffered.flush();
      }
      complete = true;
      return staged;
    } catch (IOException failure) {
      throw refusal(name, reason(failure));
    } finally {
      if (!complete) {
        staged.discard();
      }
    }
  }

  private static Path followLinks(Path name) throws IOException {
    Path place = name.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      if (!Files.isDirectory(folderOf(place))) {
        throw refusal(name, "its folder does not exist");
      }
      place = folderOf(place).toRealPath().resolve(place.getFileName());
      if (isDescriptor(place) || !Files.isSymbolicLink(place)) {
        return place;
      }
      place = place.resolveSibling(Files.readSymbolicLink(place));
    }
    throw refusal(name, "its links form a loop");
  }

  /** A file that is already open, as {@code /dev/stderr} is, would not follow a renaming. */
  private static boolean isDescriptor(Path place) {
    return place.startsWith("/proc") || place.startsWith("/dev/fd");
  }

  private static Path folderOf(Path place) {
    return Objects.requireNonNullElse(place.getParent(), place);
  }

  private static InputError refusal(Path name, String reason) {
    return new InputError("cannot write " + name + ": " + reason);
  }

  /** Content that is written, and not yet in its place. */
  public final class Staged {
    private @Nullable Path scratch;

    private Staged() {}

    private Path createScratch() throws IOException {
      Path created = Scratch.createIn(folderOf(place));
      scratch = created;
      return created;
    }

    public void commit() {
      if (scratch == null) {
        return;
      }
      try {
        PosixFileAttributeView old =
            Files.getFileAttributeView(place, PosixFileAttributeView.class);
        if (old != null && Files.exists(place)) {
          Files.setPosixFilePermissions(scratch, old.readAttributes().permissions());
        }
        Files.move(scratch, place, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException failure) {
        throw refusal(name, reason(failure));
      } finally {
        discard();
      }
    }

    public void discard() {
      if (scratch != null) {
        Scratch.delete(scratch);
        scratch = null;
      }
    }
  }

  /** Some writers close their stream when they are done, and others do not. */
  private static final class Unclosable extends OutputStream {
    private final OutputStream out;

    Unclosable(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      out.write(value);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      out.write(bytes, from, length);
    }
  }
}
