package org.farepool.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.internal.Json;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Product;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
  @TempDir Path folder;

  @Test
  void holdsEveryRiderAndLegAndKeepsTextAsText() throws IOException {
    City town = City.read(Town.write(folder, 200));
    Policy policy = Policy.fixed(0.5).withName("</script><i>\"");
    Run run = Simulation.of(town).vehicles(5).policy(policy).run();
    Replay replay = Replay.of(run, town);
    replay.save(folder.resolve("replay.html"));

    assertThat(Files.readString(folder.resolve("replay.html")))
        .containsOnlyOnce("</script>")
        .doesNotContain("<i>", "http");
    Json data = data(replay);
    assertThat(data.get("title").text()).startsWith(policy.name());
    assertThat(data.get("riders").get("id").list().stream().map(Json::text))
        .containsExactlyElementsOf(run.log().stream().map(Ride::id).toList());
    assertThat(
            data.get("vehicles").list().stream()
                .flatMap(vehicle -> vehicle.get("legs").list().stream())
                .map(leg -> leg.list().get(2).intValue()))
        .isNotEmpty()
        .containsExactlyElementsOf(run.legs().stream().map(Leg::ridersOnBoard).toList());
  }

  @Test
  void tellsSoloRidersAndWithheldOffersApart() throws IOException {
    City town = City.read(Town.write(folder, 200));
    Rules rules = Rules.defaults().with("solo-share", 0.5);
    Run run =
        Simulation.of(town)
            .vehicles(2)
            .rules(rules)
            .policy(Policy.named("two-price:0.3,none"))
            .run();
    Json riders = data(Replay.of(run, town)).get("riders");

    for (int i = 0; i < run.log().size(); i++) {
      Ride ride = run.log().get(i);
      boolean withheld = ride.outcome() == Outcome.NOT_OFFERED;
      boolean solo = ride.product().equals(Optional.of(Product.SOLO));
      assertThat(riders.get("permille").list().get(i).intValue()).isEqualTo(withheld ? -1 : 300);
      assertThat(riders.get("solo").list().get(i).intValue())
          .isEqualTo(withheld ? 0 : solo ? 2 : 1);
      assertThat(riders.get("paid").list().get(i).number())
          .isCloseTo(100 * ride.paid(), within(0.51));
    }
    assertThat(riders.get("solo").list()).map(Json::intValue).contains(0, 1, 2);
  }

  @Test
  void thinsARunThatIsTooLargeAndSaysSo() throws IOException {
    City town = City.read(Town.write(folder, 600));
    Run run = Simulation.of(town).vehicles(12).policy(Policy.fixed(0.5)).run();
    int limit = Replay.of(run, town).html().getBytes(UTF_8).length - 2000;

    Replay thin = Replay.of(run, town, Progress.silent(), limit);

    assertThat(thin.html().getBytes(UTF_8)).hasSizeLessThanOrEqualTo(limit);
    assertThat(thin.notes().get(0)).startsWith("Thinned").isSubstringOf(thin.html());
    assertThat(data(thin).get("riders").get("id").list()).hasSizeBetween(1, 400);
  }

  @Test
  void aRunWithoutRequestsSaysThatNothingDrove() {
    City empty = City.of("empty", City.read(Town.write(folder, 12)).roads(), List.of());
    assertThat(Replay.of(Simulation.of(empty).vehicles(2).run(), empty).notes())
        .containsExactly("Vehicles that never drove are not shown: 2 of 2.");
  }

  private static Json data(Replay replay) throws IOException {
    String html = replay.html();
    String packed = html.substring(html.lastIndexOf(")(\"") + 3, html.lastIndexOf("\");"));
    try (var in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
      return Json.parse(new String(in.readAllBytes(), UTF_8), "replay");
    }
  }
}
