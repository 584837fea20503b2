package magpie;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import magpie.cli.Main;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final List<String> LAYERS =
      List.of(
          "support",
          "graph",
          "bdd",
          "logic",
          "model",
          "circuits",
          "automata",
          "parity",
          "checking",
          "synthesis",
          "optimisation",
          "problems",
          "io",
          "formats",
          "play",
          "render",
          "batch",
          "api",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "magpie." + layer + "..").toArray(String[]::new);
  }

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
  }

  @Test
  void aPackageUsesOnlyEarlierOnes() {
    for (int end = 1; end < LAYERS.size(); end++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, end)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(end, LAYERS.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void checkingSharesNoCodeWithTheGameSolvers() {
    noClasses()
        .that()
        .resideInAPackage("magpie.checking..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("magpie.parity..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsExitsOrParsesArguments() {
    noClasses()
        .that()
        .resideOutsideOfPackage("magpie.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  /** The library's types are named after those that they stand for. */
  @Test
  void outsideTheLibraryANameMeansOneClass() {
    Set<String> names = new HashSet<>();
    for (JavaClass type : PRODUCT) {
      String name = type.getSimpleName();
      if (type.isTopLevelClass()
          && !type.getPackageName().equals("magpie.api")
          && !name.equals("package-info")) {
        assertTrue(names.add(name), name);
      }
    }
  }
}
