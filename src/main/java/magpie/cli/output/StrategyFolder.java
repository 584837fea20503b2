package magpie.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import magpie.cli.running.Reply;
import magpie.io.OutputFile;
import magpie.problems.Outcome;
import magpie.support.InputError;
import magpie.support.Job;

/** A folder with a strategy for each point of a Pareto front, named by its row in the table. */
record StrategyFolder(Path folder, StrategyStyle style, List<Path> inputs) implements Destination {

  /** Checks, without making it, that the folder can be written. */
  static StrategyFolder at(Path folder, StrategyStyle style, List<Path> inputs) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new InputError("cannot write " + folder + ": " + existing + " is not a folder");
    }
    if (!Files.isWritable(existing)) {
      throw new InputError("cannot write " + folder + ": permission denied");
    }
    return new StrategyFolder(folder, style, inputs);
  }

  @Override
  public List<String> save(Outcome outcome, Reply reply, Job job) {
    if (outcome.pareto() == null || outcome.pareto().isEmpty()) {
      return Destination.nothingFor(folder, "front", reply);
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw new InputError("cannot write " + folder + ": " + OutputFile.reason(failure));
    }
    List<String> lines = new ArrayList<>();
    int row = 0;
    for (Outcome.Point point : outcome.pareto()) {
      Path file = fileOf(++row);
      if (point.strategy() != null) {
        reply.save(
            OutputFile.at(file, inputs),
            style.content(
                Outcome.of(outcome.verdict(), point.valuation(), point.strategy()), file, job));
        lines.add("written: " + file);
      }
    }
    if (Files.exists(fileOf(row + 1))) {
      reply.remark("magpie: the files from " + fileOf(row + 1) + " on are left from another run");
    }
    return lines;
  }

  private Path fileOf(int row) {
    return folder.resolve("point-" + row + "." + style.format().extension());
  }
}
