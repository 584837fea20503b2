package magpie.problems.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import magpie.logic.Formula;
import magpie.logic.bounds.Parameters;
import magpie.model.Arena;
import magpie.model.Specification;
import magpie.model.Statement;
import magpie.model.Valuation;
import magpie.model.controllers.Strategy;
import magpie.problems.Checks;
import magpie.problems.Games;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.problems.explain.Explanation.Quote;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * The user's game, perhaps with other statements or bounds.
 *
 * @param arena null for a game over signals
 * @param bounds they may name parameters that the statements do not have
 */
record Variant(@Nullable Arena arena, Specification specification, Valuation bounds) {

  List<Statement> assumptions() {
    List<Statement> assumptions = new ArrayList<>();
    for (Statement statement : specification.statements()) {
      if (statement.isAssumption()) {
        assumptions.add(statement);
      }
    }
    return assumptions;
  }

  /** The parts of the guarantees. */
  List<Quote> parts() {
    List<Quote> parts = new ArrayList<>();
    for (Statement statement : specification.statements()) {
      for (Statement.Part part :
          statement.isAssumption() ? List.<Statement.Part>of() : statement.parts()) {
        parts.add(new Quote(statement, part));
      }
    }
    return parts;
  }

  /** The game with all assumptions, and these parts as its guarantees. */
  Variant guaranteeing(List<Quote> parts) {
    List<Statement> statements = assumptions();
    for (Quote quote : parts) {
      statements.add(quote.statement().withParts(List.of(quote.part())));
    }
    return with(statements);
  }

  /** The game with all guarantees, and these assumptions. */
  Variant assuming(List<Statement> assumptions) {
    List<Statement> statements = new ArrayList<>(assumptions);
    for (Statement statement : specification.statements()) {
      if (!statement.isAssumption()) {
        statements.add(statement);
      }
    }
    return with(statements);
  }

  /**
   * The game that the system wins if and only if it can force the assumptions to fail, without
   * breaking what TLSF makes it keep even then.
   */
  Variant breakingAssumptions() {
    List<Statement> statements = assumptions();
    for (Statement statement : specification.statements()) {
      if (statement.role() == Statement.Role.PRESET
          || statement.role() == Statement.Role.STRICT_ASSERT) {
        statements.add(statement);
      }
    }
    statements.addAll(Specification.of(Formula.FALSE).statements());
    return with(statements);
  }

  private Variant with(List<Statement> statements) {
    return new Variant(arena, specification.withStatements(statements), bounds);
  }

  Variant withBounds(Valuation other) {
    return new Variant(arena, specification, other);
  }

  boolean isWon(Job job) {
    Request request = new Request(ownBounds(), null, true, null, null, outcome -> {});
    return Games.solve(arena, specification, request, job).verdict().isYes();
  }

  /** The verdict, with the winner's strategy and the values that go with it. */
  Outcome solve(Job job) {
    return Games.solve(arena, specification, Request.of(ownBounds(), null), job);
  }

  /**
   * Whether a counter-strategy defeats the system here, and if not, a play that the system wins.
   */
  Outcome verify(Strategy counterStrategy, Job job) {
    return Checks.verify(counterStrategy, specification, Request.of(ownBounds(), null), job);
  }

  /** The bounds of the parameters that the statements have. */
  Valuation ownBounds() {
    if (bounds.values().isEmpty()) {
      return bounds;
    }
    Set<String> absent = new HashSet<>(bounds.values().keySet());
    absent.removeAll(Parameters.of(specification.formula()).keySet());
    return bounds.without(absent);
  }
}
