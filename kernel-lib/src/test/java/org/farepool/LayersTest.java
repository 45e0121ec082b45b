package org.farepool;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

class LayersTest {
  /** Each may use the root package and those before it. */
  private static final List<String> LAYERS =
      Stream.of(
              "internal",
              "choice",
              "step",
              "pricing",
              "city",
              "synthetic",
              "readers",
              "simulation",
              "study",
              "plot",
              "notebook",
              "cli")
          .map(name -> "org.farepool." + name + "..")
          .toList();

  private static final String SIMULATION = "org.farepool.simulation";

  private static final String PLAIN = "org.farepool.plain";

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("/test-classes/"))
          .importPackages("org.farepool");

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    assertThat(LIBRARY.stream().map(JavaClass::getSimpleName))
        .contains("Step", "Policy", "Study", "PaperFit", "Main");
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
  void theEngineDoesNotUseThePlainLibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackage(PLAIN)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(PLAIN)
        .check(LIBRARY);
  }

  @Test
  void everyClassIsInALayer() {
    classes()
        .that()
        .resideOutsideOfPackages("org.farepool", PLAIN)
        .should()
        .resideInAnyPackage(LAYERS.toArray(String[]::new))
        .check(LIBRARY);
  }

  /**
   * The simulator's released types make the built-in parts, and those parts are written against the
   * released types. That is the one circle of packages.
   */
  @Test
  void noOtherPackagesAreInACircle() {
    String[] parts =
        Stream.of("audit", "files", "learning", "policies", "record", "repositioning")
            .map(name -> SIMULATION + ".internal." + name)
            .toArray(String[]::new);
    slices()
        .matching("org.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage(SIMULATION), resideInAnyPackage(parts))
        .check(LIBRARY);
  }

  @Test
  void noInsideOfTheModelUsesAStepOrAMethodOfItsOwnPackage() {
    for (String face : List.of("org.farepool.step", "org.farepool.pricing")) {
      noClasses()
          .that()
          .resideInAPackage(face + ".internal..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(face)
          .check(LIBRARY);
    }
  }

  /**
   * An interface whose released factories make its own implementations is in a circle with those,
   * and a released reader with its file. No other class is.
   */
  @Test
  void theOnlyCirclesInTheSimulatorAreASeamAndItsOwnImplementations() {
    Graph<String, DefaultEdge> uses = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (JavaClass type : LIBRARY) {
      type.getDirectDependenciesFromSelf().stream()
          .map(use -> use.getTargetClass().getBaseComponentType())
          .filter(used -> used.getName().startsWith(SIMULATION))
          .forEach(used -> Graphs.addEdgeWithVertices(uses, file(type), file(used)));
    }
    List<Set<String>> circles =
        new KosarajuStrongConnectivityInspector<>(uses)
            .stronglyConnectedSets().stream()
                .filter(circle -> circle.size() > 1)
                .map(
                    circle ->
                        circle.stream()
                            .map(name -> name.substring(name.lastIndexOf('.') + 1))
                            .collect(Collectors.toSet()))
                .toList();

    assertThat(circles)
        .containsExactlyInAnyOrder(
            Set.of("Policy", "MenuPolicy", "TwoPrice", "ComposedPolicy", "TrainedPolicy"),
            Set.of("Matching", "LookaheadAgent", "DistanceCost"),
            Set.of("Repositioning", "Rebalancing", "PayingMoves", "RandomTargets"),
            Set.of("RiderChoice", "CurveChoice", "Logit"),
            Set.of("MixedLogit", "RiderEstimatesFile"));
  }

  @Test
  void builtInStrategiesSeeOnlyWhatAUsersWould() {
    Set<String> strategies =
        Set.of(
            "LookaheadAgent",
            "Rebalancing",
            "RandomTargets",
            "PayingMoves",
            "TwoPrice",
            "DistanceCost",
            "FormulaAgent",
            "FormulaPricer",
            "ValueAgent",
            "Features");
    Set<String> seams = Set.of("Market", "Plan", "Vehicle", "Stop", "Rules");
    List<JavaClass> found =
        LIBRARY.stream()
            .filter(
                type ->
                    type.getPackageName().startsWith(SIMULATION)
                        && strategies.contains(type.getSimpleName()))
            .toList();

    assertThat(found).hasSameSizeAs(strategies);
    for (JavaClass strategy : found) {
      assertThat(strategy.getAccessesFromSelf())
          .filteredOn(access -> seams.contains(access.getTargetOwner().getSimpleName()))
          .isNotEmpty()
          .allMatch(
              access ->
                  access
                      .getTarget()
                      .resolveMember()
                      .orElseThrow()
                      .getModifiers()
                      .contains(JavaModifier.PUBLIC));
      assertThat(strategy.getDirectDependenciesFromSelf())
          .noneMatch(
              use -> use.getTargetClass().getPackageName().matches(".*internal.(fleet|matching)"));
    }
  }

  private static String file(JavaClass type) {
    return type.getName().replaceFirst("\\$.*", "");
  }
}
