package org.farepool.city.internal.read;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import org.junit.jupiter.api.Test;

/** Imports run one way: from the readers, over the city, to its internals. */
class StructureTest {
  private static final String READERS = "org.farepool.city.internal.read..";
  private static final JavaClasses CITY =
      new ClassFileImporter()
          .withImportOption(StructureTest::isInLibrary)
          .importPackages("org.farepool.city");

  private static boolean isInLibrary(Location location) {
    return !location.contains("/test-classes/");
  }

  @Test
  void theCityKnowsNothingOfTheReaders() {
    noClasses()
        .that()
        .resideOutsideOfPackage(READERS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(READERS)
        .check(CITY);
  }

  @Test
  void thePackagesFormNoCircle() {
    slices().matching("org.farepool.(**)").should().beFreeOfCycles().check(CITY);
  }
}
