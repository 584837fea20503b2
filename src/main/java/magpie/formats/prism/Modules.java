package magpie.formats.prism;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.formats.grammar.ParsedText;
import magpie.formats.prism.PrismParser.AssignmentContext;
import magpie.formats.prism.PrismParser.BranchContext;
import magpie.formats.prism.PrismParser.CommandContext;
import magpie.formats.prism.PrismParser.ModelContext;
import magpie.formats.prism.PrismParser.ModuleContext;
import magpie.formats.prism.PrismParser.RenamingContext;
import magpie.formats.prism.PrismParser.UpdateContext;
import magpie.formats.prism.PrismParser.UpdatesContext;
import magpie.model.guarded.GuardedCommands.Assignment;
import magpie.model.guarded.GuardedCommands.Branch;
import magpie.model.guarded.GuardedCommands.Command;
import magpie.model.guarded.Term;
import magpie.model.guarded.Terms;
import magpie.model.guarded.Type;
import magpie.support.InputError;
import magpie.support.Spelling;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** A model's modules, with renamings carried out, and their commands. */
final class Modules {
  /** The action of a command that has none. */
  static final String NO_ACTION = "";

  /**
   * A module: its own body or that of its base, and the names by which it is read.
   *
   * @param ports by action, in the order of first use; filled in by {@link #commands}
   */
  record Instance(
      Token name, ModuleContext body, ModelScope.View names, Map<String, Integer> ports) {
    boolean isRenamed() {
      return name.getTokenIndex() != body.name.getTokenIndex();
    }
  }

  private final ParsedText text;
  private final Map<String, ModuleContext> declared = new LinkedHashMap<>();
  private final List<Instance> modules = new ArrayList<>();
  private int ports;

  Modules(ModelContext model, ModelScope scope, ParsedText text) {
    this.text = text;
    if (model.module().isEmpty()) {
      throw text.error(model.getStart(), "the model has no module");
    }
    for (ModuleContext module : model.module()) {
      if (declared.putIfAbsent(module.name.getText(), module) != null) {
        throw text.error(
            module.name, "the module " + ParsedText.shown(module.name) + " is declared twice");
      }
    }
    for (ModuleContext module : model.module()) {
      modules.add(resolved(module, scope));
    }
  }

  private Instance resolved(ModuleContext module, ModelScope scope) {
    Map<String, String> newNames = Map.of();
    Set<String> passed = new HashSet<>();
    ModuleContext body = module;
    while (body.base != null) {
      // The renaming of a base comes first, and then those found so far.
      Map<String, String> composed = new HashMap<>(newNames);
      Set<String> renamed = new HashSet<>();
      for (RenamingContext pair : body.renaming()) {
        if (!renamed.add(pair.from.getText())) {
          throw text.error(pair.from, ParsedText.shown(pair.from) + " is renamed twice");
        }
        composed.put(
            pair.from.getText(), newNames.getOrDefault(pair.to.getText(), pair.to.getText()));
      }
      newNames = composed;
      ModuleContext base = declared.get(body.base.getText());
      if (base == null) {
        throw unknown(body.base);
      } else if (!passed.add(body.base.getText())) {
        throw text.error(
            body.base, "the module " + ParsedText.shown(body.base) + " is a renaming of itself");
      }
      body = base;
    }
    return new Instance(module.name, body, scope.renaming(newNames), new LinkedHashMap<>());
  }

  List<Instance> list() {
    return modules;
  }

  boolean has(String name) {
    return declared.containsKey(name);
  }

  InputError unknown(Token name) {
    return text.error(
        name,
        ("there is no module " + ParsedText.shown(name))
            + Spelling.suggestion(name.getText(), declared.keySet()));
  }

  int ports() {
    return ports;
  }

  /** Each module's commands. Their errors are reported to the text. Call it once. */
  List<List<Command>> commands(DeclaredVariables variables) {
    List<List<Command>> all = new ArrayList<>();
    for (Instance module : modules) {
      List<Command> commands = new ArrayList<>();
      for (CommandContext command : module.body().command()) {
        int port = port(module, command.action().NAME());
        try {
          Term guard = module.names().read(command.expression(), Type.BOOL);
          commands.add(
              new Command(
                  command.getStart().getStartIndex(),
                  port,
                  guard,
                  branches(command.updates(), module, variables)));
        } catch (InputError error) {
          text.report(error);
        }
      }
      all.add(commands);
    }
    return all;
  }

  private int port(Instance module, @Nullable TerminalNode action) {
    String name = action == null ? NO_ACTION : module.names().renamed(action.getText());
    Integer known = module.ports().putIfAbsent(name, ports);
    return known == null ? ports++ : known;
  }

  private Branch[] branches(UpdatesContext updates, Instance module, DeclaredVariables variables) {
    if (updates.update() != null) {
      Term certain = Terms.constant(Type.DOUBLE, 1);
      return new Branch[] {new Branch(certain, assignments(updates.update(), module, variables))};
    }
    List<Branch> branches = new ArrayList<>();
    for (BranchContext branch : updates.branch()) {
      if (branch.interval() != null) {
        throw ModelType.refusal(branch.getStart(), "imdp or idtmc (with intervals)", text);
      }
      Term probability = module.names().read(branch.expression(), Type.DOUBLE);
      branches.add(new Branch(probability, assignments(branch.update(), module, variables)));
    }
    return branches.toArray(new Branch[0]);
  }

  private Assignment[] assignments(
      UpdateContext update, Instance module, DeclaredVariables variables) {
    Map<String, Assignment> assignments = new LinkedHashMap<>();
    for (AssignmentContext assignment : update.assignment()) {
      Token primed = assignment.PRIMED().getSymbol();
      String name = module.names().renamed(primed.getText().replace('\'', ' ').strip());
      int variable = variables.updatedBy(module, name, primed);
      Term value = module.names().read(assignment.expression(), variables.typeOf(variable));
      if (assignments.put(name, new Assignment(primed.getStartIndex(), variable, value)) != null) {
        throw text.error(primed, "this update sets " + Spelling.shown(name) + " twice");
      }
    }
    return assignments.values().toArray(new Assignment[0]);
  }
}
