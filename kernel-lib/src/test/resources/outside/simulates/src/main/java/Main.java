import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.city.RoadsBuilder;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;

/** Runs, saves and audits a city of one street with the simulator alone. */
public class Main {
  public static void main(String[] args) {
    RoadsBuilder street = Roads.builder(Coordinates.METRES).node("0", 0, 0);
    for (int i = 1; i < 6; i++) {
      street.node("" + i, 400 * i, 0).edge("" + i, "" + (i - 1)).edge("" + (i - 1), "" + i);
    }
    List<Request> requests = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      requests.add(new Request("r" + i, 60 * i, i % 3, 3 + i % 3));
    }
    City city = City.of("street", street.build(), requests);
    for (String policy : List.of("fixed:0.4", "rgds", "lookahead", "trained")) {
      Simulation.of(city).vehicles(3).policy(Policy.named(policy)).run().save(Path.of("run"));
      Run run = Run.read(Path.of("run"));
      System.out.println(
          policy + " " + run.audit(city).passed() + " " + run.figures().get("served").intValue());
    }
  }
}
