package org.farepool.readers.internal.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.farepool.Progress;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Checksums;
import org.farepool.internal.InputFiles;
import org.farepool.internal.Json;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextReader;
import org.farepool.internal.table.InputTable;
import org.farepool.internal.table.TextTable;
import org.farepool.readers.internal.parquet.ParquetTable;

/** What all readers of one city share: its options, its findings, and who hears of progress. */
public record Reading(ReadSettings settings, Findings findings, Progress progress) {
  /** Smaller files are read before a progress bar could be. */
  private static final long LARGE_BYTES = 16 << 20;

  /** A file as the report names it. */
  public static String name(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getFileName());
  }

  /** Whether a table is in Parquet: one file, or a folder of parts. */
  public static boolean isParquet(Path table) {
    return Files.isDirectory(table) || InputFiles.isParquet(table);
  }

  /** The first characters of a file: none for Parquet, as bytes for PBF, else decoded. */
  public static String start(Path file) {
    if (isParquet(file)) {
      return "";
    }
    try (var in = InputFiles.open(file)) {
      String bytes = InputFiles.head(in, 32);
      return bytes.contains("OSMHeader") ? bytes : TextFiles.take(new TextReader(in, null), 4096);
    } catch (IOException e) {
      throw InputFiles.failure(file, e);
    }
  }

  /** Records the checksum of a file, or of a folder's parts with their names. */
  public void input(String role, Path file) {
    var parts = new TreeMap<String, String>();
    if (Files.isDirectory(file)) {
      for (Path part : ParquetTable.parts(file)) {
        parts.put(file.relativize(part).toString().replace('\\', '/'), Checksums.sha256(part));
      }
    }
    findings.input(
        role, parts.isEmpty() ? Checksums.sha256(file) : Checksums.sha256(Json.write(parts)));
  }

  /** Says in the report how something was understood. */
  public void note(String note) {
    findings.note(note);
  }

  /** Says in the report what may be wrong, and what to do. */
  public void warn(String warning) {
    findings.warn(warning);
  }

  /** Warns of something if it is serious, and else notes it. */
  public void noteOrWarn(boolean serious, String text) {
    if (serious) {
      warn(text);
    } else {
      note(text);
    }
  }

  /** The same reading with no progress shown, for a look ahead. */
  public Reading quietly() {
    return new Reading(settings, findings, Progress.silent());
  }

  /** Opens a table in Parquet, or in text under the first line whose keys pass a test. */
  public InputTable table(Path file, Predicate<List<String>> isHeader) {
    if (isParquet(file)) {
      return new ParquetTable(file, meter(file));
    }
    TextTable table =
        TextTable.open(
            file.toString(), TextFiles.open(file, settings.encoding, meter(file)), isHeader);
    if (settings.decimalMark != null) {
      table.useDecimalMark(settings.decimalMark);
    }
    return table;
  }

  /** Shows how many bytes of a large file have been read. */
  public LongConsumer meter(Path file) {
    long size =
        Files.isDirectory(file)
            ? ParquetTable.size(ParquetTable.parts(file))
            : InputFiles.size(file);
    String task = "Reading " + name(file) + " (MB)";
    return size < LARGE_BYTES
        ? bytes -> {}
        : bytes -> progress.update(task, bytes >> 20, size >> 20);
  }
}
