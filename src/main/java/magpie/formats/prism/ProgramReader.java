package magpie.formats.prism;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.formats.grammar.ParsedText;
import magpie.formats.prism.PrismParser.LabelContext;
import magpie.formats.prism.PrismParser.ModelContext;
import magpie.formats.prism.PrismParser.RewardContext;
import magpie.formats.prism.PrismParser.RewardsContext;
import magpie.io.Limits;
import magpie.model.Variables;
import magpie.model.guarded.GuardedCommands;
import magpie.model.guarded.GuardedCommands.Command;
import magpie.model.guarded.GuardedCommands.Reward;
import magpie.model.guarded.GuardedCommands.Rewards;
import magpie.model.guarded.Term;
import magpie.model.guarded.Type;
import magpie.support.InputError;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Takes a model from its text to a program, and reports the errors of each stage together. */
final class ProgramReader {
  /** The name of rewards that have none. */
  static final String NAMELESS = "cost";

  private final ParsedText text;
  private final ModelContext model;
  private final ModelScope scope;

  private ProgramReader(ModelContext model, ModelScope scope, ParsedText text) {
    this.text = text;
    this.model = model;
    this.scope = scope;
  }

  static GuardedCommands read(ParsedText text, ModelSettings settings) {
    ModelContext model = PrismSyntax.model(text);
    ModelType type = ModelType.of(model, text);
    ModelScope scope = new ModelScope(model, GivenConstants.of(model, settings, text), text);
    return new ProgramReader(model, scope, text).program(type, settings.players());
  }

  private GuardedCommands program(ModelType type, List<String> system) {
    Modules modules = new Modules(model, scope, text);
    DeclaredVariables declared = new DeclaredVariables(model, modules, scope, text);
    text.failIfReported();
    Map<String, Term> meanings = scope.meanings();
    Variables variables = declared.variables();
    List<List<Command>> commands = modules.commands(declared);
    Map<String, Term> labels = labels();
    text.failIfReported();
    Players players = new Players(model, type, modules, text);
    ParallelComposition composition = new ParallelComposition(model, modules, players, text);
    return new GuardedCommands(
        type.keyword(),
        meanings,
        variables,
        declared.initial(variables),
        commands,
        modules.ports(),
        composition.actions(),
        composition.synchronisations(),
        players.names(),
        players.system(system),
        labels,
        rewards(composition));
  }

  private Map<String, Term> labels() {
    Map<String, Term> labels = new LinkedHashMap<>();
    for (LabelContext label : model.label()) {
      try {
        if (labels.put(unquoted(label.QUOTED()), scope.plain().read(label.expression(), Type.BOOL))
            != null) {
          throw text.error(label.QUOTED().getSymbol(), "this label is declared twice");
        }
      } catch (InputError error) {
        text.report(error);
      }
    }
    return labels;
  }

  private static String unquoted(TerminalNode quoted) {
    return quoted.getText().substring(1, quoted.getText().length() - 1);
  }

  private List<Rewards> rewards(ParallelComposition composition) {
    Set<String> names = new HashSet<>();
    for (RewardsContext structure : model.rewards()) {
      if (structure.QUOTED() != null && !names.add(unquoted(structure.QUOTED()))) {
        throw text.error(structure.QUOTED().getSymbol(), "these rewards are declared twice");
      }
    }
    List<Rewards> all = new ArrayList<>();
    for (RewardsContext structure : model.rewards()) {
      if (all.size() == Limits.COST_FUNCTIONS) {
        throw text.error(
            structure.getStart(), "more rewards than the limit of " + Limits.COST_FUNCTIONS);
      }
      String name = structure.QUOTED() == null ? NAMELESS : unquoted(structure.QUOTED());
      for (int number = all.size() + 1; structure.QUOTED() == null && !names.add(name); number++) {
        name = NAMELESS + number;
      }
      all.add(
          new Rewards(structure.getStart().getStartIndex(), name, items(structure, composition)));
    }
    text.failIfReported();
    return all;
  }

  private List<Reward> items(RewardsContext structure, ParallelComposition composition) {
    List<Reward> items = new ArrayList<>();
    for (RewardContext item : structure.reward()) {
      try {
        int action = Reward.OF_STATE;
        if (item.action() != null) {
          action =
              item.action().NAME() == null
                  ? 0
                  : composition.number(item.action().NAME().getSymbol());
        }
        Term guard = scope.plain().read(item.guard, Type.BOOL);
        items.add(new Reward(action, guard, scope.plain().read(item.amount, Type.DOUBLE)));
      } catch (InputError error) {
        text.report(error);
      }
    }
    return items;
  }
}
