package magpie.formats.hoa.printing;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import magpie.bdd.Cover;
import magpie.bdd.Diagrams;
import magpie.bdd.IrredundantCovers;
import magpie.support.Job;

/**
 * Spells decision diagrams as HOA labels. A label is an irredundant sum of products where that is
 * short, and otherwise an alias that follows the diagram, so that no label is exponential.
 */
final class LabelText {
  private static final int MOST_CUBES = 64;
  private static final int UNITS_PER_COVER = 4096;

  private final Diagrams bdd;
  private final IntUnaryOperator atomOf;
  private final Job job;
  private final IrredundantCovers covers;
  private final Long2ObjectOpenHashMap<List<String>> known = new Long2ObjectOpenHashMap<>();
  private final Int2ObjectOpenHashMap<String> aliasOf = new Int2ObjectOpenHashMap<>();
  private final StringBuilder aliases = new StringBuilder();

  /** {@code atomOf} gives each variable's number in the header's list of atoms. */
  LabelText(Diagrams bdd, IntUnaryOperator atomOf, Job job) {
    this.bdd = bdd;
    this.atomOf = atomOf;
    this.job = job;
    covers = new IrredundantCovers(bdd);
  }

  /** The header lines that define the aliases used so far. */
  String aliases() {
    return aliases.toString();
  }

  /** Products whose sum lies between two functions. The empty product is the empty string. */
  List<String> products(int lower, int upper) {
    long key = Diagrams.pair(lower, upper);
    List<String> products = known.get(key);
    if (products == null) {
      products = spell(lower, upper);
      known.put(key, products);
    }
    return products;
  }

  static String sum(List<String> products) {
    if (products.isEmpty()) {
      return "f";
    }
    return products.contains("") ? "t" : String.join(" | ", products);
  }

  /** A sum that can stand in a product. */
  static String factor(List<String> products) {
    return products.size() == 1 ? products.get(0) : "(" + sum(products) + ")";
  }

  static String product(String left, String right) {
    return left.isEmpty() || right.isEmpty() ? left + right : left + "&" + right;
  }

  static String literal(int atom, boolean value) {
    return value ? Integer.toString(atom) : "!" + atom;
  }

  private List<String> spell(int lower, int upper) {
    Cover cover = job.attempt(UNITS_PER_COVER, part -> covers.between(lower, upper, part));
    if (cover == null || cover.cubes() > MOST_CUBES) {
      return List.of(alias(lower));
    }
    List<String> products = new ArrayList<>();
    cover.forEachCube(cube -> products.add(spell(cube)));
    return products;
  }

  private String spell(int[] cube) {
    for (int i = 0; i < cube.length; i++) {
      cube[i] = 2 * atomOf.applyAsInt(cube[i] / 2) + cube[i] % 2;
    }
    Arrays.sort(cube);
    StringBuilder text = new StringBuilder();
    for (int literal : cube) {
      text.append(text.isEmpty() ? "" : "&").append(literal(literal / 2, literal % 2 == 0));
    }
    return text.toString();
  }

  private String alias(int node) {
    if (node == Diagrams.TRUE) {
      return "";
    }
    String name = aliasOf.get(node);
    if (name == null) {
      job.charge();
      int atom = atomOf.applyAsInt(bdd.variable(node));
      List<String> branches = new ArrayList<>();
      if (bdd.low(node) != Diagrams.FALSE) {
        branches.add(product(literal(atom, false), alias(bdd.low(node))));
      }
      if (bdd.high(node) != Diagrams.FALSE) {
        branches.add(product(literal(atom, true), alias(bdd.high(node))));
      }
      name = "@n" + aliasOf.size();
      aliasOf.put(node, name);
      aliases.append("Alias: ").append(name).append(' ').append(sum(branches)).append('\n');
    }
    return name;
  }
}
