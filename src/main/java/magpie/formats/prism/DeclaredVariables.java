package magpie.formats.prism;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import magpie.formats.grammar.ParsedText;
import magpie.formats.prism.Modules.Instance;
import magpie.formats.prism.PrismParser.GlobalContext;
import magpie.formats.prism.PrismParser.InitialContext;
import magpie.formats.prism.PrismParser.ModelContext;
import magpie.formats.prism.PrismParser.VariableContext;
import magpie.model.Variables;
import magpie.model.Variables.StateVariable;
import magpie.model.guarded.GuardedCommands.Initial;
import magpie.model.guarded.Term;
import magpie.model.guarded.Term.Operation;
import magpie.model.guarded.Terms;
import magpie.model.guarded.Type;
import magpie.support.InputError;
import magpie.support.Spelling;
import org.antlr.v4.runtime.Token;

/** A model's variables, the global ones first, with their ranges and initial values. */
final class DeclaredVariables {
  private static final String GLOBAL = "";

  private record Declared(
      String name, VariableContext syntax, ModelScope.View names, String module) {}

  private final ModelContext model;
  private final ModelScope scope;
  private final ParsedText text;
  private final List<Declared> declared = new ArrayList<>();
  private final Map<String, Integer> indices = new LinkedHashMap<>();

  /** Declares the variables in the scope. */
  DeclaredVariables(ModelContext model, Modules modules, ModelScope scope, ParsedText text) {
    this.model = model;
    this.scope = scope;
    this.text = text;
    for (GlobalContext global : model.global()) {
      Token name = global.variable().NAME().getSymbol();
      declare(new Declared(name.getText(), global.variable(), scope.plain(), GLOBAL), name);
    }
    for (Instance module : modules.list()) {
      for (VariableContext variable : module.body().variable()) {
        Token written = variable.NAME().getSymbol();
        String name = module.names().renamed(written);
        if (module.isRenamed() && name.equals(written.getText())) {
          throw text.error(
              module.name(), "this module must rename the variable " + Spelling.shown(name));
        }
        declare(
            new Declared(name, variable, module.names(), module.name().getText()),
            module.isRenamed() ? module.name() : written);
      }
    }
  }

  private void declare(Declared variable, Token place) {
    int index = declared.size();
    declared.add(variable);
    indices.put(variable.name(), index);
    scope.declareVariable(variable.name(), place, Terms.variable(typeOf(index), index));
  }

  Type typeOf(int variable) {
    Token type = declared.get(variable).syntax().type;
    return type != null && type.getText().equals("bool") ? Type.BOOL : Type.INT;
  }

  /** The index of a variable that a module updates, which must be its own or global. */
  int updatedBy(Instance module, String name, Token place) {
    Integer index = indices.get(name);
    if (index == null) {
      throw text.error(
          place,
          "there is no variable "
              + Spelling.shown(name)
              + Spelling.suggestion(name, indices.keySet()));
    }
    String owner = declared.get(index).module();
    if (!owner.equals(GLOBAL) && !owner.equals(module.name().getText())) {
      throw text.error(
          place,
          ("the module "
                  + ParsedText.shown(module.name())
                  + " cannot update "
                  + Spelling.shown(name))
              + (", which belongs to " + Spelling.shown(owner)));
    }
    return index;
  }

  /** The variables with their ranges. */
  Variables variables() {
    List<StateVariable> list = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      try {
        list.add(withRange(declared.get(i), typeOf(i) == Type.BOOL));
      } catch (InputError error) {
        text.report(error);
      }
    }
    text.failIfReported();
    return new Variables(list);
  }

  private StateVariable withRange(Declared variable, boolean isBoolean) {
    VariableContext syntax = variable.syntax();
    if (isBoolean) {
      return new StateVariable(variable.name(), 0, 1, true);
    } else if (syntax.low == null) {
      return new StateVariable(variable.name(), Integer.MIN_VALUE, Integer.MAX_VALUE, false);
    }
    int low = (int) variable.names().value(syntax.low, Type.INT);
    int high = (int) variable.names().value(syntax.high, Type.INT);
    if (low > high) {
      throw text.error(
          syntax.low.getStart(),
          "the range "
              + low
              + ".."
              + high
              + " of "
              + Spelling.shown(variable.name())
              + " is empty");
    }
    return new StateVariable(variable.name(), low, high, false);
  }

  /** The block {@code init ... endinit}, or else the condition that each variable has its start. */
  Initial initial(Variables variables) {
    List<InitialContext> blocks = model.initial();
    if (blocks.size() > 1) {
      throw text.error(blocks.get(1).getStart(), "this is a second 'init ... endinit'");
    } else if (blocks.isEmpty()) {
      Term[] starts = new Term[declared.size()];
      for (int i = 0; i < starts.length; i++) {
        Term start = Terms.constant(typeOf(i), startOf(i, variables.list().get(i)));
        starts[i] = Terms.of(Operation.EQUAL, Type.BOOL, 0, Terms.variable(typeOf(i), i), start);
      }
      return new Initial(0, Terms.of(Operation.AND, Type.BOOL, 0, starts));
    }
    for (Declared variable : declared) {
      if (variable.syntax().start != null) {
        throw text.error(
            variable.syntax().start.getStart(),
            "with 'init ... endinit' no variable has an initial value of its own");
      }
    }
    InitialContext block = blocks.get(0);
    return new Initial(
        block.getStart().getStartIndex(), scope.plain().read(block.expression(), Type.BOOL));
  }

  private int startOf(int index, StateVariable range) {
    VariableContext syntax = declared.get(index).syntax();
    if (syntax.start == null) {
      return syntax.low == null ? 0 : range.low();
    }
    int start = (int) declared.get(index).names().value(syntax.start, typeOf(index));
    if (start < range.low() || start > range.high()) {
      throw text.error(
          syntax.start.getStart(),
          ("the initial value " + start + " of " + Spelling.shown(range.name()))
              + (" is outside its range " + range.range()));
    }
    return start;
  }
}
