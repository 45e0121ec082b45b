package org.farepool.pricing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PackagesTest {
  private static final JavaClasses SOLVERS =
      new ClassFileImporter()
          .importUrl(Pricing.class.getProtectionDomain().getCodeSource().getLocation())
          .that(JavaClass.Predicates.resideInAnyPackage("..step..", "..pricing.."));

  @Test
  void noPackagesOfStepAndPricingFormACircle() {
    slices().matching("org.farepool.(**)").should().beFreeOfCycles().check(SOLVERS);
  }

  @Test
  void theInsideOfAStepDoesNotUseItsPublicFace() {
    noClasses()
        .that()
        .resideInAPackage("org.farepool.step.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.farepool.step")
        .check(SOLVERS);
  }
}
