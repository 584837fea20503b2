package magpie.cli.tools;

import java.io.IOException;
import java.io.StringWriter;
import magpie.cli.options.Inputs;
import magpie.cli.options.SpecificationOptions;
import magpie.cli.options.TypedNames;
import magpie.cli.questions.ReportingCommand;
import magpie.cli.running.Reply;
import magpie.cli.running.Streams;
import magpie.formats.hoa.printing.AutomatonPrinter;
import magpie.formats.spec.PortableText;
import magpie.io.ExitStatus;
import magpie.io.OutputFile;
import magpie.logic.Formula;
import magpie.model.ListedAutomaton;
import magpie.model.Specification;
import magpie.model.Valuation;
import magpie.problems.Translations;
import magpie.support.InputError;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Automata and plain LTL for other tools. */
@Command(
    description =
        "Print a specification as an automaton in HOA; with free parameters, the relativised one.",
    footerHeading = "%nExample:%n",
    footer = "  magpie translate --parity -f 'G(r -> F<=3 g)'")
public final class TranslateCommand extends ReportingCommand {
  @Parameters(arity = "0..1", paramLabel = "SPEC", description = SpecificationOptions.DESCRIPTION)
  @Nullable String specificationFile;

  @Mixin SpecificationOptions specification;

  @Option(
      names = {"-B", "--buchi"},
      description = "A nondeterministic Buchi automaton. This is the default.")
  boolean buchi;

  @Option(
      names = {"-P", "--parity"},
      description = "A deterministic parity automaton.")
  boolean parity;

  @Option(
      names = "--ltl",
      description = "The relativised formula as plain LTL, where there is one.")
  boolean ltl;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file.")
  @Nullable String output;

  @Override
  public int answer(Streams streams, Reply reply, Job job) throws IOException {
    if ((buchi && parity) || (ltl && (buchi || parity))) {
      throw new InputError("choose one of --buchi, --parity and --ltl");
    }
    Inputs inputs = new Inputs(streams, job);
    Specification subject = specification.read(specificationFile, inputs);
    OutputFile file =
        output == null || Reply.isStandardOutput(output)
            ? null
            : OutputFile.at(TypedNames.outputPath(output), inputs.files());
    OutputFile.Text translation = translate(subject, bounds.valuation(), job);
    job.progress().begin("writing");
    if (file != null) {
      reply.save(file, OutputFile.encoded(translation));
    }
    if (json) {
      StringWriter text = new StringWriter();
      translation.writeTo(text);
      printObject(
          object -> object.writeStringField(ltl ? "ltl" : "hoa", text.toString().strip()),
          reply,
          job.progress());
    } else if (file == null) {
      reply.printText(translation);
    }
    return ExitStatus.YES;
  }

  private OutputFile.Text translate(Specification subject, Valuation fixed, Job job) {
    if (ltl) {
      Formula formula = Translations.ltl(subject, fixed, job);
      return out -> out.write(PortableText.of(formula) + "\n");
    }
    ListedAutomaton automaton =
        parity ? Translations.parity(subject, fixed, job) : Translations.buchi(subject, fixed, job);
    return out -> AutomatonPrinter.print(automaton, out, job);
  }
}
