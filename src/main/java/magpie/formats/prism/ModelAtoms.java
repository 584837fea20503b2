package magpie.formats.prism;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import magpie.formats.grammar.ParsedText;
import magpie.io.SourceText;
import magpie.model.Definitions;
import magpie.model.Variables;
import magpie.model.Variables.StateVariable;
import magpie.model.guarded.Labelling;
import magpie.model.guarded.ModelFault;
import magpie.model.guarded.Term;
import magpie.model.guarded.Terms;
import magpie.model.guarded.Type;
import magpie.support.InputError;
import magpie.support.Spelling;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads and evaluates the conditions that a specification puts on an arena's variables. */
public class ModelAtoms implements Definitions {
  private final Variables variables;
  private final Map<String, Term> meanings;
  private final Map<String, BitSet> builtInLabels;

  ModelAtoms(Variables variables, Map<String, Term> meanings, Map<String, BitSet> builtInLabels) {
    this.variables = variables;
    this.meanings = meanings;
    this.builtInLabels = builtInLabels;
  }

  /** Those on the variables alone. */
  public static Definitions on(Variables variables) {
    Map<String, Term> meanings = new LinkedHashMap<>();
    for (StateVariable variable : variables.list()) {
      Type type = variable.isBoolean() ? Type.BOOL : Type.INT;
      meanings.put(variable.name(), Terms.variable(type, meanings.size()));
    }
    return new ModelAtoms(variables, meanings, Map.of());
  }

  @Override
  public Set<String> booleans() {
    return names(true);
  }

  @Override
  public Set<String> numbers() {
    return names(false);
  }

  private Set<String> names(boolean ofBooleans) {
    Set<String> names = new LinkedHashSet<>();
    for (Map.Entry<String, Term> entry : meanings.entrySet()) {
      if ((entry.getValue().type() == Type.BOOL) == ofBooleans) {
        names.add(entry.getKey());
      }
    }
    return names;
  }

  @Override
  public Map<String, Long> constants() {
    Map<String, Long> constants = new LinkedHashMap<>();
    for (Map.Entry<String, Term> entry : meanings.entrySet()) {
      if (entry.getValue().isConstant() && entry.getValue().type() == Type.INT) {
        constants.put(entry.getKey(), (long) entry.getValue().constant());
      }
    }
    return constants;
  }

  @Override
  public @Nullable String fault(String condition) {
    try {
      if (!isBuiltIn(condition)) {
        term(condition);
      }
      return null;
    } catch (InputError error) {
      return error
          .diagnostics()
          .get(0)
          .message()
          .replace("end of the file", "end of the condition");
    }
  }

  @Override
  public BitSet where(String condition) {
    if (isBuiltIn(condition)) {
      return (BitSet) builtInLabels.getOrDefault(condition, new BitSet()).clone();
    }
    try {
      return Labelling.where(term(condition), variables);
    } catch (ModelFault fault) {
      throw new InputError("in the condition " + Spelling.shown(condition) + ": " + fault.reason());
    }
  }

  private boolean isBuiltIn(String condition) {
    return builtInLabels.containsKey(condition) && !meanings.containsKey(condition);
  }

  private Term term(String condition) {
    Term alone = meanings.get(condition);
    return alone != null && alone.type() == Type.BOOL
        ? alone
        : read(condition, Type.BOOL, meanings);
  }

  /** Reads an expression of this type, in which names have these meanings. */
  static Term read(String expression, Type type, Map<String, Term> meanings) {
    ParsedText text = new ParsedText(SourceText.of("<expression>", expression));
    return new TermReader(text) {
      @Override
      Term named(Token name) {
        Term term = meanings.get(name.getText());
        if (term == null) {
          throw text.error(
              name,
              (ParsedText.shown(name) + " is no variable, constant or formula")
                  + Spelling.suggestion(name.getText(), meanings.keySet()));
        }
        return term;
      }
    }.read(PrismSyntax.expression(text), type);
  }
}
