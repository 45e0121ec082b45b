package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Json;
import org.farepool.internal.TextFiles;
import org.farepool.study.Town;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code farepool train} says of the policy that it has made. */
class TrainCheckTest {
  @TempDir Path folder;

  @Tag("slow")
  @Test
  void theGainOverTheBestSimpleRuleFollowsThePolicy() {
    assertThat(train().out()).containsSubsequence("It is in", "best simple rule", "other seeds");
  }

  @Tag("slow")
  @Test
  void theJsonHasThePolicyAndItsGainOnADayThatIsGiven() {
    Path other = Town.write(folder.resolve("other"), 200).resolve("requests.csv");
    List<String> rows = TextFiles.read(other).lines().toList();
    AtomicFiles.write(other, rows.get(0) + "\n" + String.join("\n", rows.subList(100, 200)));

    Json json = Json.parse(train("--json", "--check-on", other.toString()).out(), "the output");
    assertThat(json.get("finished").bool()).isTrue();
    assertThat(json.get("check").get("unseenDays").intValue()).isEqualTo(1);
    assertThat(json.get("check").get("differenceHalfWidth").number()).isPositive();
  }

  private Cli train(String... flags) {
    String town = Town.write(folder.resolve("town"), 80).toString();
    String out = folder.resolve("policy.json").toString();
    Stream<String> usual =
        Stream.of(
            "train",
            "--city",
            town,
            "--vehicles=2",
            "--step-seconds=60",
            "--generations=1",
            "--out",
            out);
    Cli result = Cli.run(Stream.concat(usual, Stream.of(flags)).toArray(String[]::new));
    assertThat(result.exitCode()).as(result.err()).isZero();
    return result;
  }
}
