package org.farepool;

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
              "read",
              "simulation",
              "study",
              "plot",
              "notebook",
              "cli")
          .map(name -> "org.farepool." + name + "..")
          .toList();

  private static final String SIMULATION = "org.farepool.simulation";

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
          .allowEmptyShould(true)
          .check(LIBRARY);
    }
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

  @Test
  void noPackageIsInACircleWithItsInternalsOrAnyOther() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  /**
   * An interface whose released factories make its own implementations is in a circle with those.
   * No other class is.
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
            Set.of("Policy", "MenuPolicy", "TwoPrice", "Recipe", "TrainedPolicy"),
            Set.of("Matching", "Outlook", "DistanceCost"),
            Set.of("Repositioning", "Rebalancing", "Thrift", "Wandering"),
            Set.of("RiderChoice", "CurveChoice", "Logit"));
  }

  @Test
  void builtInStrategiesSeeOnlyWhatAUsersWould() {
    Set<String> strategies =
        Set.of(
            "Outlook",
            "Rebalancing",
            "Wandering",
            "Thrift",
            "TwoPrice",
            "DistanceCost",
            "FormulaAgent",
            "FormulaPricer",
            "ValueAgent",
            "Scene");
    Set<String> seams = Set.of("Market", "Plan", "Vehicle", "Stop", "Rules");
    List<JavaClass> found =
        LIBRARY.stream()
            .filter(
                type ->
                    type.getPackageName().equals(SIMULATION)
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
