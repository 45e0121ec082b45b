package org.farepool.city.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.farepool.Progress;
import org.farepool.internal.InputFiles;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextTable;

/** What all readers of one city share: its options, its findings, and who hears of progress. */
record Reading(Settings settings, Findings findings, Progress progress) {
  /** Smaller files are read before a progress bar could be. */
  private static final long LARGE_BYTES = 16 << 20;

  static String name(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getFileName());
  }

  Reading quietly() {
    return new Reading(settings, findings, Progress.silent());
  }

  TextTable table(Path file, Predicate<List<String>> isHeader) {
    TextTable table =
        TextTable.open(
            file.toString(), TextFiles.open(file, settings.encoding, meter(file)), isHeader);
    if (settings.decimalMark != null) {
      table.useDecimalMark(settings.decimalMark);
    }
    return table;
  }

  LongConsumer meter(Path file) {
    long size = InputFiles.size(file);
    String task = "Reading " + name(file) + " (MB)";
    return size < LARGE_BYTES
        ? bytes -> {}
        : bytes -> progress.update(task, bytes >> 20, size >> 20);
  }
}
