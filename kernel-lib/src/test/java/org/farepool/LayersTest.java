package org.farepool;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  /** Each may use the root package and those before it. */
  private static final List<String> LAYERS =
      List.of(
              "internal",
              "choice",
              "step",
              "pricing",
              "city",
              "simulation",
              "study",
              "plot",
              "notebook",
              "cli")
          .stream()
          .map(name -> "org.farepool." + name + "..")
          .toList();

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .importUrl(InputException.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(i == 0 ? "org.farepool" : LAYERS.get(i - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(LAYERS.subList(i, LAYERS.size()).toArray(String[]::new))
          .check(LIBRARY);
    }
  }

  @Test
  void theInsideOfStudyHasNoCircleAndDoesNotUseItsPublicFace() {
    slices().matching("org.farepool.study.internal.(*)").should().beFreeOfCycles().check(LIBRARY);
    noClasses()
        .that()
        .resideInAPackage("org.farepool.study.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.farepool.study")
        .check(LIBRARY);
  }

  @Test
  void theInsideOfTheSimulatorHasNoCircleAndItsStrategiesUseOnlyTheSeams() {
    String inside = "org.farepool.simulation.internal.";
    slices().matching(inside + "(*)").should().beFreeOfCycles().check(LIBRARY);
    noClasses()
        .that()
        .resideInAnyPackage(inside + "lookahead", inside + "learning", inside + "repositioning")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(inside + "fleet", inside + "matching", inside + "log")
        .check(LIBRARY);
  }

  @Test
  void everyClassIsInALayer() {
    classes()
        .that()
        .resideOutsideOfPackage("org.farepool")
        .should()
        .resideInAnyPackage(LAYERS.toArray(String[]::new))
        .check(LIBRARY);
  }
}
