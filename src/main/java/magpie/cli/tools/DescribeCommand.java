package magpie.cli.tools;

import java.io.IOException;
import magpie.cli.options.Inputs;
import magpie.cli.options.ModelOptions;
import magpie.cli.options.TypedNames;
import magpie.cli.running.JsonCommand;
import magpie.cli.running.Reply;
import magpie.cli.running.Streams;
import magpie.formats.arena.ArenaWriter;
import magpie.formats.results.Description;
import magpie.io.ExitStatus;
import magpie.io.OutputFile;
import magpie.model.Arena;
import magpie.support.InputError;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What an arena or a model holds, and a model as an arena file. */
@Command(
    description =
        "Print the sizes, players, propositions and cost functions of an arena or a PRISM model.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  magpie describe models/warehouse.prism",
      "  magpie describe models/lift.prism -o lift.arena"
    })
public final class DescribeCommand extends JsonCommand {
  @Parameters(
      paramLabel = "ARENA",
      description = "An arena file or a model, or - for standard input.")
  String file = "";

  @Mixin ModelOptions model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Also write it out as an arena file; with -, print only that.")
  @Nullable String output;

  // Those who know the other commands try it on a constant.
  @Option(names = "--bound", hidden = true)
  @Nullable String bound;

  @Override
  public int answer(Streams streams, Reply reply, Job job) throws IOException {
    boolean printsArena = output != null && Reply.isStandardOutput(output);
    if (printsArena && json) {
      throw new InputError("--json and -o - both want standard output; write the arena to a file");
    } else if (bound != null) {
      throw new InputError("'describe' reads no specification; to set a constant, use --const");
    }
    Inputs inputs = new Inputs(streams, job);
    Arena arena = inputs.arena(inputs.source(file), model.settings());
    OutputFile.Text written = out -> ArenaWriter.write(arena, out, job);
    job.progress().begin("writing");
    if (printsArena) {
      reply.printText(written);
      return ExitStatus.YES;
    } else if (output != null) {
      reply.save(
          OutputFile.at(TypedNames.outputPath(output), inputs.files()),
          OutputFile.encoded(written));
    }
    Description description = Description.of(arena);
    if (json) {
      printObject(description::writeFields, reply, job.progress());
    } else {
      reply.printText(description::writeText);
      reply.print(output == null ? "" : "written: " + output + "\n");
    }
    return ExitStatus.YES;
  }
}
