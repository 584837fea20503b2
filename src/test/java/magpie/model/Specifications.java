package magpie.model;

import java.util.ArrayList;
import java.util.List;
import magpie.logic.Formula;
import magpie.model.Statement.Role;

/** Specifications made of formulas. */
public final class Specifications {
  private Specifications() {}

  public static Specification of(
      Signals signals, List<Formula> assumptions, List<Formula> guarantees) {
    List<Statement> statements = new ArrayList<>();
    for (int i = 0; i < assumptions.size(); i++) {
      statements.add(Statement.of(Role.ASSUME, i + 1, assumptions.get(i)));
    }
    for (int i = 0; i < guarantees.size(); i++) {
      statements.add(Statement.of(Role.GUARANTEE, i + 1, guarantees.get(i)));
    }
    return Specification.of(signals, statements);
  }
}
