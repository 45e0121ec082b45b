package org.farepool.city.internal.read;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import org.farepool.city.City;
import org.junit.jupiter.api.Test;

/** Imports run one way: from a city, its options and its report, over the readers, to the roads. */
class StructureTest {
  private static final String READERS = "org.farepool.city.internal.read..";
  private static final String FRONT =
      "org\\.farepool\\.city\\.(City|ReadOptions|ReadReport)(\\$.*)?";
  private static final JavaClasses CITY =
      new ClassFileImporter()
          .withImportOption(StructureTest::isInLibrary)
          .importPackages("org.farepool.city");

  private static boolean isInLibrary(Location location) {
    return location.contains(
        City.class.getProtectionDomain().getCodeSource().getLocation().getPath());
  }

  @Test
  void readersKnowNothingOfWhatCallsThem() {
    noClasses()
        .that()
        .resideInAPackage(READERS)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(FRONT)
        .check(CITY);
  }

  @Test
  void theRoadsKnowNothingOfTheReaders() {
    noClasses()
        .that()
        .resideOutsideOfPackage(READERS)
        .and()
        .haveNameNotMatching(FRONT)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(READERS)
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(FRONT)
        .check(CITY);
  }

  @Test
  void theReadersPackagesFormNoCircle() {
    slices().matching("org.farepool.city.internal.(**)").should().beFreeOfCycles().check(CITY);
  }
}
