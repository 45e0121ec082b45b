package org.farepool.pricing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PackagesTest {
  private static final JavaClasses SOLVERS =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.farepool.step", "org.farepool.pricing");

  @Test
  void noPackagesOfStepAndPricingFormACircle() {
    slices().matching("org.farepool.(**)").should().beFreeOfCycles().check(SOLVERS);
  }

  @Test
  void noInsideUsesItsPublicFace() {
    for (String face : new String[] {"org.farepool.step", "org.farepool.pricing"}) {
      noClasses()
          .that()
          .resideInAPackage(face + ".internal..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(face)
          .check(SOLVERS);
    }
  }
}
