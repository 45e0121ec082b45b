package org.farepool.study.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The arrays and scripts, without a cluster. */
class JobsTest {
  @TempDir Path folder;

  @Test
  void shardsAreListedAsRangesBelowTheClustersLimit() {
    List<Integer> all = IntStream.range(0, 1042).boxed().toList();
    assertThat(JobArray.of(all, Integer.MAX_VALUE)).containsExactly(new JobArray(0, "0-1041"));
    assertThat(JobArray.of(all, 1001))
        .containsExactly(new JobArray(0, "0-1000"), new JobArray(1001, "0-40"));
    assertThat(JobArray.of(List.of(1, 3, 4, 5, 9), 1001))
        .containsExactly(new JobArray(0, "1,3-5,9"));
    List<Integer> scattered =
        IntStream.range(0, 3000).map(i -> 2 * i + (i < 1000 ? 0 : 50)).boxed().toList();
    assertThat(JobArray.of(scattered, 10_000)).containsExactly(new JobArray(0, "0-1998,2050-6048"));
  }

  @Test
  void theLowerOfAClustersTwoLimitsOnAnArrayHolds() {
    String size = "MaxArraySize            = 1001\n";
    String tasks = "SchedulerParameters     = bf_continue,max_array_tasks=%s,sched_interval=1\n";
    assertThat(Sbatch.maxArraySize(size)).isEqualTo(1001);
    assertThat(Sbatch.maxArraySize(size + tasks.formatted(50))).isEqualTo(50);
    assertThat(Sbatch.maxArraySize(size + tasks.formatted(5000))).isEqualTo(1001);
    assertThat(Sbatch.maxArraySize("")).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aShardGetsMostOfItsMemoryAndTheSubmittersOptions() throws Exception {
    assertThat(started("", Map.of("SLURM_MEM_PER_NODE", "2048")))
        .contains("-Xmx1536m", "1003/2000", "C.UTF-8");
    assertThat(started("", Map.of("SLURM_MEM_PER_CPU", "1000", "SLURM_CPUS_PER_TASK", "4")))
        .contains("-Xmx3000m", "-XX:ActiveProcessorCount=4");
    var inherited =
        Map.of(
            "SLURM_MEM_PER_NODE",
            "65536",
            "SLURM_CPUS_PER_TASK",
            "16",
            "SLURM_MEM_PER_CPU",
            "2048",
            "SLURM_CPUS_ON_NODE",
            "1");
    assertThat(started("", inherited)).contains("-Xmx1536m", "-XX:ActiveProcessorCount=1");
    assertThat(started(" -Dx=$HOME  -ea", Map.of()))
        .containsSubsequence("-XX:MaxRAMPercentage=75", "-Dx=$HOME", "-ea", "-cp");
    assertThat(started("-XX:MaxRAMPercentage=90", Map.of("SLURM_MEM_PER_NODE", "2048")))
        .contains("-XX:MaxRAMPercentage=90")
        .doesNotContain("-Xmx1536m");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void sbatchDoesNotInheritTheSizeOfTheJobThatSubmits() {
    var submitter =
        Map.of(
            "SLURM_MEM_PER_NODE", "65536",
            "SLURM_MEM_PER_CPU", "4096",
            "SLURM_CPUS_PER_TASK", "16",
            "SLURM_CPUS_ON_NODE", "16",
            "SLURM_CONF", "kept");
    assertThat(new Sbatch(List.of(), submitter).command(List.of("sbatch")).environment())
        .containsEntry("SLURM_CONF", "kept")
        .doesNotContainKeys(
            "SLURM_MEM_PER_NODE", "SLURM_MEM_PER_CPU", "SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE");
  }

  /** The locale and the words with which task 2 of an array at 1001 would start Java. */
  private List<String> started(String javaOptions, Map<String, String> slurm) throws Exception {
    String text = new JobScript(folder.resolve("study.json"), folder, javaOptions).shard(2000);
    Path script = folder.resolve("shard.sh");
    Files.writeString(script, text.replace("\nexec ", "\nprintf '%s\\n' \"$LC_ALL\" "));
    var shell = new ProcessBuilder("/bin/sh", script.toString(), "1001").redirectErrorStream(true);
    shell.environment().clear();
    shell.environment().putAll(slurm);
    shell.environment().put("SLURM_ARRAY_TASK_ID", "2");
    return new String(shell.start().getInputStream().readAllBytes(), UTF_8).lines().toList();
  }
}
