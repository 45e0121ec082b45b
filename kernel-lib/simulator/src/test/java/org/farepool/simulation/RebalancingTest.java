package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.internal.places.Transport;
import org.junit.jupiter.api.Test;

class RebalancingTest {
  @Test
  void theTransportCostsWhatBruteForceFinds() {
    var random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int[] supplies = random.ints(1 + random.nextInt(3), 1, 3).toArray();
      int[] demands = random.ints(1 + random.nextInt(4), 1, 3).toArray();
      int[] costs = random.ints(12, 0, 50).toArray();
      int[][] amounts = Transport.cheapest(supplies, demands, (i, j) -> costs[4 * i + j]);
      int least = least(supplies.clone(), demands.clone(), costs);
      for (int i = 0; i < supplies.length; i++) {
        for (int j = 0; j < demands.length; j++) {
          least -= amounts[i][j] * costs[4 * i + j];
          supplies[i] -= amounts[i][j];
          demands[j] -= amounts[i][j];
        }
      }
      assertThat(least).isZero();
      assertThat(IntStream.concat(Arrays.stream(supplies), Arrays.stream(demands)))
          .allMatch(left -> left >= 0);
      assertThat(Math.min(Arrays.stream(supplies).sum(), Arrays.stream(demands).sum())).isZero();
    }
  }

  private static int least(int[] supplies, int[] demands, int[] costs) {
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < supplies.length; i++) {
      for (int j = 0; j < demands.length; j++) {
        if (supplies[i] > 0 && demands[j] > 0) {
          supplies[i]--;
          demands[j]--;
          least = Math.min(least, costs[4 * i + j] + least(supplies, demands, costs));
          supplies[i]++;
          demands[j]++;
        }
      }
    }
    return least == Integer.MAX_VALUE ? 0 : least;
  }

  @Test
  void eachWaitingRiderDrawsOneVehicleByTheShortestMoves() {
    // Both riders are nearest to vehicle 1, and out of everyone's reach.
    Roads street = Towns.street(5000, 4000, 4000);
    Rules rules = Towns.EVERYONE_ACCEPTS.with(Rule.REPOSITIONING, "flow");
    Run run =
        Towns.placed(
                street,
                rules,
                new int[] {0, 2},
                new Request("a", 0, 1, 0),
                new Request("b", 0, 3, 2))
            .run();
    assertThat(run.log().stream().map(ride -> ride.service().orElseThrow()))
        .containsExactly(new Ride.Service(0, 310, 685, 1310), new Ride.Service(1, 190, 560, 1060));
  }
}
