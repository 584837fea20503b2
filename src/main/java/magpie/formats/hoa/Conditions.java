package magpie.formats.hoa;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import magpie.formats.grammar.ParsedText;
import magpie.formats.hoa.HoaParser.AliasContext;
import magpie.formats.hoa.HoaParser.ConjunctionContext;
import magpie.formats.hoa.HoaParser.DisjunctionContext;
import magpie.formats.hoa.HoaParser.LiteralContext;
import magpie.formats.hoa.HoaParser.MarksContext;
import magpie.logic.Formula;
import magpie.model.ListedAutomaton;
import magpie.support.Spelling;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The Boolean expressions of an automaton: its labels, and its acceptance condition. */
final class Conditions {
  private final ParsedText text;
  private final HeaderDeclarations declarations;
  private final List<Formula> atoms = new ArrayList<>();
  private final Map<String, Formula> aliases = new HashMap<>();
  private final Formula acceptance;

  /** The sets that the condition complements, as in Inf(!0). Each gets a mark of its own. */
  private final List<Integer> complemented = new ArrayList<>();

  Conditions(ParsedText text, HeaderDeclarations declarations) {
    this.text = text;
    this.declarations = declarations;
    for (String name : declarations.atoms()) {
      atoms.add(Formula.atom(name));
    }
    acceptance = formula(declarations.acceptance().disjunction(), false);
  }

  Formula acceptance() {
    return acceptance;
  }

  int marks() {
    return declarations.marks() + complemented.size();
  }

  /** The marks of an edge: its own, its state's, and those that stand for missing ones. */
  BitSet marks(@Nullable MarksContext ofState, @Nullable MarksContext ofEdge) {
    BitSet marks = new BitSet();
    add(ofState, marks);
    add(ofEdge, marks);
    for (int i = 0; i < complemented.size(); i++) {
      marks.set(declarations.marks() + i, !marks.get(complemented.get(i)));
    }
    return marks;
  }

  private void add(@Nullable MarksContext written, BitSet marks) {
    if (written != null) {
      for (Token number : written.numbers) {
        marks.set(declarations.mark(number));
      }
    }
  }

  Formula define(AliasContext alias) {
    Token name = alias.ALIAS().getSymbol();
    Formula meaning = label(alias.disjunction());
    if (aliases.put(name.getText(), meaning) != null) {
      throw text.error(name, ParsedText.shown(name) + " is declared twice");
    }
    return meaning;
  }

  Formula label(DisjunctionContext label) {
    return formula(label, true);
  }

  /** The implicit label of a state's edge: the bits of its index are the propositions' values. */
  Formula letter(int index) {
    List<Formula> literals = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      literals.add((index >> i & 1) == 1 ? atoms.get(i) : Formula.not(atoms.get(i)));
    }
    return Formula.and(literals);
  }

  private Formula formula(DisjunctionContext disjunction, boolean isLabel) {
    List<Formula> products = new ArrayList<>();
    for (ConjunctionContext conjunction : disjunction.conjunction()) {
      List<Formula> factors = new ArrayList<>();
      for (LiteralContext literal : conjunction.literal()) {
        Formula factor = operand(literal, isLabel);
        factors.add(literal.negations.size() % 2 == 0 ? factor : Formula.not(factor));
      }
      products.add(Formula.and(factors));
    }
    return Formula.or(products);
  }

  private Formula operand(LiteralContext literal, boolean isLabel) {
    Token atom = literal.atom;
    if (atom.getType() == HoaLexer.OPEN) {
      return formula(literal.disjunction(), isLabel);
    } else if (isLabel && atom.getType() == HoaLexer.NUMBER) {
      return atoms.get(declarations.atom(atom));
    }
    String word = atom.getText();
    if (isLabel && atom.getType() == HoaLexer.ALIAS) {
      Formula meaning = aliases.get(word);
      if (meaning == null) {
        throw text.error(atom, "no 'Alias:' line before this declares " + Spelling.shown(word));
      }
      return meaning;
    } else if (literal.mark == null && (word.equals("t") || word.equals("f"))) {
      return Formula.constant(word.equals("t"));
    } else if (!isLabel && literal.mark != null && (word.equals("Inf") || word.equals("Fin"))) {
      Formula seen = ListedAutomaton.inf(mark(literal));
      return word.equals("Inf") ? seen : Formula.not(seen);
    }
    String wanted = isLabel ? "a proposition's number, an alias" : "Inf(n), Fin(n)";
    throw text.error(atom, "expected " + wanted + ", t or f, but found " + Spelling.shown(word));
  }

  private int mark(LiteralContext literal) {
    int mark = declarations.mark(literal.mark);
    if (literal.complement == null) {
      return mark;
    } else if (!complemented.contains(mark)) {
      complemented.add(mark);
    }
    return declarations.marks() + complemented.indexOf(mark);
  }
}
