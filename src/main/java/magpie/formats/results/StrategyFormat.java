package magpie.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import magpie.formats.aiger.AigerWriter;
import magpie.formats.code.CodeWriter;
import magpie.formats.dot.DotWriter;
import magpie.formats.hoa.printing.HoaWriter;
import magpie.formats.strategy.StrategyText;
import magpie.formats.strategy.StrategyWriter;
import magpie.io.OutputFile;
import magpie.model.Player;
import magpie.model.Valuation;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.support.InputError;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** The formats in which a strategy can be written. */
public enum StrategyFormat {
  JSON("json"),
  HOA("hoa"),
  DOT("dot"),
  AIGER("aag"),
  BINARY_AIGER("aig"),
  TEXT("txt"),
  C("c"),
  JAVA("java"),
  PYTHON("py"),
  VERILOG("v");

  /**
   * What a file says beside the strategy itself.
   *
   * @param caption one line about the bounds, for the formats that have no field for them, or empty
   * @param specification the user's text, for the header of code, or empty
   * @param fileName the file's name without its folder, after which code is named, or empty
   */
  public record Details(
      Valuation valuation, String caption, String specification, String fileName) {}

  /** Minutes of work: a table that was asked for is refused only if it is hopeless. */
  private static final long UNFOLDING = 1_500_000_000;

  private final String extension;

  StrategyFormat(String extension) {
    this.extension = extension;
  }

  /** The format that a file's extension, in lower case and without its dot, implies. */
  public static @Nullable StrategyFormat implied(String extension) {
    return switch (extension) {
      case "json" -> JSON;
      case "hoa", "ehoa" -> HOA;
      case "dot", "gv" -> DOT;
      case "aag", "aiger" -> AIGER;
      case "aig" -> BINARY_AIGER;
      case "txt", "text" -> TEXT;
      case "c" -> C;
      case "java" -> JAVA;
      case "py", "python" -> PYTHON;
      case "v", "verilog" -> VERILOG;
      default -> null;
    };
  }

  public String extension() {
    return extension;
  }

  public boolean isCircuit() {
    return this == AIGER || this == BINARY_AIGER;
  }

  public boolean isCode() {
    return this == C || this == JAVA || this == PYTHON || this == VERILOG;
  }

  /** Writes the strategy, and leaves the stream open. Only a machine over signals is a circuit. */
  public void write(Strategy strategy, Details details, OutputStream out, Job job)
      throws IOException {
    Valuation valuation = details.valuation();
    String caption = details.caption();
    if (strategy instanceof SignalMachine machine && !isCircuit() && !isCode()) {
      unfold(machine, job);
    }
    if (this == JSON) {
      Json.writeRows(json -> StrategyWriter.write(strategy, valuation, json, job), out);
    } else if (isCircuit()) {
      AigerWriter.write((SignalMachine) strategy, this == BINARY_AIGER, out, job);
      if (!caption.isEmpty()) {
        out.write(("c\n" + caption + "\n").getBytes(StandardCharsets.UTF_8));
      }
    } else if (isCode()) {
      CodeWriter.Language language = CodeWriter.Language.valueOf(name());
      CodeWriter.Header header =
          new CodeWriter.Header(
              details.fileName(),
              details.specification(),
              caption.isEmpty() ? valuation.toString() : caption.replaceFirst("^valuation: ", ""));
      OutputFile.encoded(text -> CodeWriter.write(strategy, language, header, text, job))
          .writeTo(out);
    } else {
      OutputFile.encoded(text -> writeText(strategy, valuation, caption, text, job)).writeTo(out);
    }
  }

  private void unfold(SignalMachine machine, Job job) {
    if (!machine.unfoldsWithin(UNFOLDING * Math.max(1, job.effort()), job)) {
      throw new InputError(
          (machine.player() == Player.SYSTEM ? "the controller" : "the counter-strategy")
              + " has too many states to list as ."
              + extension
              + "; write it as a circuit (.aag) or as code (.c, .java, .py, .v), or try for longer"
              + " with --effort 10");
    }
  }

  private void writeText(
      Strategy strategy, Valuation valuation, String caption, Writer out, Job job)
      throws IOException {
    if (this == HOA) {
      HoaWriter.write(strategy, caption, out, job);
    } else if (this == DOT) {
      DotWriter.write(strategy, out);
      out.write(caption.isEmpty() ? "" : "// " + caption + "\n");
    } else {
      StrategyText.write(strategy, valuation, out);
    }
  }
}
