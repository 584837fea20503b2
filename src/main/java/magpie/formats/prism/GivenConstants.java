package magpie.formats.prism;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import magpie.formats.grammar.ParsedText;
import magpie.formats.prism.PrismParser.ConstantContext;
import magpie.formats.prism.PrismParser.ModelContext;
import magpie.model.guarded.Term;
import magpie.model.guarded.Terms;
import magpie.model.guarded.Type;
import magpie.support.InputError;
import magpie.support.Spelling;

/** Matches the values that the user gives with a model's constants. */
final class GivenConstants {
  private GivenConstants() {}

  /** The values by name. Every undefined constant must get one. */
  static Map<String, Term> of(ModelContext model, ModelSettings settings, ParsedText text) {
    Map<String, ConstantContext> constants = new LinkedHashMap<>();
    for (ConstantContext constant : model.constant()) {
      constants.put(constant.NAME().getText(), constant);
    }
    Map<String, String> typed = new LinkedHashMap<>(settings.constants());
    typed.putAll(settings.swept());
    Map<String, Term> values = new HashMap<>();
    for (Map.Entry<String, String> entry : typed.entrySet()) {
      String name = entry.getKey();
      ConstantContext constant = constants.get(name);
      if (constant == null) {
        throw new InputError(
            ("--const: the model has no constant " + Spelling.shown(name))
                + Spelling.suggestion(name, constants.keySet()));
      } else if (constant.expression() != null && !settings.swept().containsKey(name)) {
        throw text.error(
            constant.NAME().getSymbol(),
            "--const sets only undefined constants, and the model defines " + Spelling.shown(name));
      }
      values.put(name, value(name, entry.getValue(), ModelScope.typeOf(constant)));
    }
    for (ConstantContext constant : model.constant()) {
      String name = constant.NAME().getText();
      if (constant.expression() == null && !values.containsKey(name)) {
        text.report(
            text.error(
                constant.NAME().getSymbol(),
                ("the constant " + Spelling.shown(name) + " is undefined; give it ")
                    + (TermReader.described(ModelScope.typeOf(constant))
                        + " with --const "
                        + name
                        + "=VALUE")));
      }
    }
    text.failIfReported();
    return values;
  }

  private static Term value(String name, String typed, Type type) {
    try {
      Term term = ModelAtoms.read(typed, type, Map.of());
      if (term.isConstant()) {
        return Terms.constant(type, term.constant());
      }
    } catch (InputError malformed) {
      throw refusal(name, typed, type);
    }
    throw refusal(name, typed, type);
  }

  private static InputError refusal(String name, String typed, Type type) {
    return new InputError(
        ("--const: " + Spelling.shown(name) + " takes " + TermReader.described(type))
            + (", not " + Spelling.shown(typed))
            + (typed.contains(":") || typed.contains("..") ? "; for a range, use --sweep" : ""));
  }
}
