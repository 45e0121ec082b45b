package org.farepool.study.internal.cluster;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.farepool.study.internal.plan.Fingerprints;

/**
 * The shell scripts of a study's jobs. They need nothing of the submitter's environment.
 *
 * @param javaOptions words for the JVM, as in FAREPOOL_JAVA_OPTS
 */
public record JobScript(Path file, Path folder, String javaOptions) {
  private static final String SETS_THE_HEAP = "-Xmx.*|-XX:Max(HeapSize|RAM.*)=.*";

  /** Runs the shard of a task. The script's argument, if any, is its array's offset. */
  public String shard(int count) {
    return text("--shard \"$((${1:-0} + SLURM_ARRAY_TASK_ID))/%s\"".formatted(count));
  }

  /** Merges the shards. */
  public String merge() {
    return text("--merge");
  }

  private String text(String arguments) {
    List<String> options =
        Arrays.stream(javaOptions.split("\\s+")).filter(word -> !word.isEmpty()).toList();
    boolean ownHeap = options.stream().anyMatch(option -> option.matches(SETS_THE_HEAP));
    return """
        #!/bin/sh
        # Written by farepool study --slurm.
        # The paths below are UTF-8, which Java opens only in such a locale.
        [ "$(locale charmap 2>&1)" = UTF-8 ] || export LC_ALL=C.UTF-8
        cpus=${SLURM_CPUS_PER_TASK:-1}
        [ "$cpus" -le "${SLURM_CPUS_ON_NODE:-$cpus}" ] || cpus=$SLURM_CPUS_ON_NODE
        job_mb=$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-$cpus}))
        [ "$job_mb" -gt 0 ] || job_mb=${SLURM_MEM_PER_NODE:-0}
        heap=-XX:MaxRAMPercentage=75
        [ "$job_mb" -eq 0 ] || heap=-Xmx$((job_mb * 3 / 4))m
        exec %s -XX:ActiveProcessorCount="$cpus"%s%s \\
          -Dsun.misc.unsafe.memory.access=allow -cp %s org.farepool.cli.Main \\
          study %s --out %s %s
        """
        .formatted(
            quoted(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
            ownHeap ? "" : " \"$heap\"",
            options.stream().map(option -> " " + quoted(option)).collect(joining()),
            quoted(classPath()),
            quoted(file.toString()),
            quoted(folder.toString()),
            arguments);
  }

  /** In a notebook the JVM's own class path is the kernel's, and farepool's jars are elsewhere. */
  private static String classPath() {
    Stream<Path> entries =
        JobScript.class.getClassLoader() instanceof URLClassLoader loader
            ? Arrays.stream(loader.getURLs()).map(Fingerprints::path)
            : Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of);
    return entries.map(e -> e.toAbsolutePath().toString()).collect(joining(File.pathSeparator));
  }

  /** One word to a POSIX shell, whatever it holds. */
  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
