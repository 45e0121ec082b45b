package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TripLogIdsTest {
  @Test
  void idsOfRequestsAndNodesAreReadAsTheyWereSaved(@TempDir Path folder) {
    List<String> ids =
        List.of(
            " a ", "a", "\"a\"", "=\"a\"", "\u00a0a", " =1+1", "'=1", "#a", "a\r\nb\t", "id", " ");
    var roads = Roads.builder(Coordinates.METRES);
    List<Request> requests = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      roads.node(ids.get(i), 100.0 * i, 0);
      requests.add(new Request(ids.get(i), i, i, (i + 1) % ids.size()));
    }
    requests.forEach(
        request -> roads.edge(ids.get(request.origin()), ids.get(request.destination())));
    City town = City.of("town", roads.build(), requests);
    Run run = Simulation.of(town).rules(Towns.EVERYONE_ACCEPTS).policy("fixed:0.3").run();
    run.save(folder);
    Run read = Run.read(folder);

    assertThat(read.log()).isEqualTo(run.log()).extracting(Ride::id).isEqualTo(ids);
    assertThat(read.legs()).isNotEmpty().isEqualTo(run.legs());
    assertThat(read.audit(town).violations()).isEmpty();
  }
}
