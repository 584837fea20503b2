package magpie.formats.text;

import java.util.Comparator;
import java.util.List;
import magpie.io.SourceText;
import magpie.support.Diagnostic;
import magpie.support.InputError;

/**
 * What is wrong at a byte of a text. Thrown, it ends the reading of its line. It gets its line and
 * column only when it is shown, since that takes a pass over the file.
 */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int offset;
  private final String message;

  public Fault(int offset, String message) {
    super(message, null, false, false);
    this.offset = offset;
    this.message = message;
  }

  public int offset() {
    return offset;
  }

  /** This fault of a file's first line, which may be a title that only looks like a declaration. */
  public Fault orTitle() {
    return message.contains(Names.TITLE) ? this : new Fault(offset, message + "; " + Names.TITLE);
  }

  public Diagnostic in(SourceText source) {
    return new Diagnostic(source.positionOfByte(offset), message);
  }

  /** The error that shows some faults, in the order of the text. */
  public static InputError refusal(List<Fault> faults, SourceText source) {
    return new InputError(
        faults.stream()
            .sorted(Comparator.comparingInt(Fault::offset))
            .map(fault -> fault.in(source))
            .toList());
  }
}
