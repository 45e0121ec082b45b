package org.farepool.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.farepool.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Submits only to the throwaway cluster of .ci/slurm, never to one that the user has. */
@Timeout(300)
class SlurmTest {
  private static final String AWKWARD = "it's \"50%a\" $(touch oops) `touch oops`; *";

  @TempDir Path folder;
  private Map<String, String> cluster = Map.of();

  @Test
  void mergesToTheLocalResultsAfterATaskIsKilled() throws Exception {
    useTestCluster();
    Path file = Town.study(folder.resolve(AWKWARD), "town & country");
    Path out = folder.resolve(AWKWARD).resolve("out");
    Study.read(file).run(folder.resolve("local"));

    var first =
        new Slurm(file, out, List.of("--hold", "--comment=" + AWKWARD), cluster).submit(2, 2);
    String array = first.jobs().get(0);
    assertThat(first.shards()).containsExactly(0, 1);
    assertThat(slurm("squeue", "-h", "-o", "%k")).contains(AWKWARD);
    slurm("scontrol", "release", array + "_1");
    while (slurm("squeue", "-h", "-t", "running").isBlank()) {
      Thread.sleep(20);
    }
    slurm("scancel", array + "_1");
    slurm("scontrol", "release", array + "_0," + first.jobs().get(1));
    awaitEmptyQueue();
    assertThat(out.resolve("runs.csv")).doesNotExist();
    assertThat(out.resolve("slurm/merge-" + first.jobs().get(1) + ".log"))
        .content()
        .contains("lacks");

    var slurm = new Slurm(file, out, List.of(), cluster);
    assertThat(slurm.submit(2, 2).shards()).containsExactly(1);
    awaitEmptyQueue();
    for (String name : List.of("runs.csv", "comparison.csv", "results.json")) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(folder.resolve("local").resolve(name));
    }
    assertThat(slurm.submit(2, 2).jobs()).isEmpty();
    assertThat(Path.of("oops")).doesNotExist();
  }

  @Test
  void takesAFolderWithABackslash() throws Exception {
    useTestCluster();
    Path out = folder.resolve("back\\slash %j");
    new Slurm(Town.study(folder, "town"), out, List.of(), cluster).submit(1, 1);
    awaitEmptyQueue();
    assertThat(out.resolve("slurm/jobs.log")).content().contains("runs finished and 0 failed");
  }

  @Test
  void runsQuietlyInABareEnvironmentWithTheSubmittersOptions() throws Exception {
    useTestCluster();
    assumeTrue(System.getProperty("sun.jnu.encoding").equals("UTF-8"), "Java cannot name é here.");
    Path out = folder.resolve("é/out");
    var environment = new HashMap<>(cluster);
    environment.put("FAREPOOL_JAVA_OPTS", "-XX:+PrintCommandLineFlags");
    var options = List.of("--quiet", "--export=NONE", "--mem=400");
    var sent =
        new Slurm(Town.study(folder.resolve("é"), "town"), out, options, environment).submit(1, 1);
    awaitEmptyQueue();
    assertThat(out.resolve("slurm/merge-" + sent.jobs().get(1) + ".log"))
        .content()
        .contains("-XX:MaxHeapSize=" + (300 << 20), "runs finished and 0 failed");
  }

  @Test
  void submitsMoreShardsThanAnArrayHoldsAndThrottlesThem() throws Exception {
    useTestCluster();
    Path file = Town.study(folder, "town");
    Files.writeString(file, Files.readString(file).replace("\"seeds\": 2", "\"seeds\": 131"));
    var sent = new Slurm(file, folder.resolve("out"), List.of("-HQ"), cluster).submit(1042, 5);
    try {
      assertThat(sent.shards()).hasSize(1042);
      assertThat(slurm("squeue", "-h", "-S", "i", "-o", "%K %E").lines())
          .satisfiesExactly(
              first -> assertThat(first).startsWith("0-1000%5 "),
              second -> assertThat(second).startsWith("0-40%5 afterany:" + sent.jobs().get(0)),
              merge -> assertThat(merge).contains(sent.jobs().subList(0, 2)));
    } finally {
      slurm("scancel", String.join(",", sent.jobs()));
      awaitEmptyQueue();
    }
  }

  @Test
  void passesOnWhatSbatchRefuses() throws IOException {
    useTestCluster();
    var slurm = new Slurm(Town.study(folder, "town"), folder, List.of("-p", "none"), cluster);
    assertThatThrownBy(() -> slurm.submit(2, 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("invalid partition");
  }

  @Test
  void refusesOptionsThatWouldReplaceItsJobs() {
    for (String option : List.of("--array=0-3", "-a0-3", "--wrap", "--arr=%2")) {
      assertThatThrownBy(() -> new Slurm(folder, folder, List.of(option), Map.of()))
          .hasMessageContaining(option);
    }
  }

  private void useTestCluster() throws IOException {
    String conf = System.getenv().getOrDefault("FAREPOOL_TEST_SLURM_CONF", "");
    assumeTrue(!conf.isEmpty(), "No test cluster: run the tests under .ci/slurm to have one.");
    assertThat(Files.readAllLines(Path.of(conf))).contains("ClusterName=farepool-test");
    cluster = Map.of("SLURM_CONF", conf);
  }

  private void awaitEmptyQueue() throws Exception {
    while (!slurm("squeue", "-h").isBlank()) {
      Thread.sleep(250);
    }
  }

  private String slurm(String... command) throws Exception {
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(cluster);
    Process process = builder.start();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(answer).isZero();
    return answer;
  }
}
