package org.farepool.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Says what to do with a Parquet file, judging by the column names in its footer. */
final class ParquetFiles {
  private static final int FOOTER_BYTES = 1 << 16;

  private ParquetFiles() {}

  static String advice(Path file) {
    String export =
        "Export it as CSV, for example in Python with"
            + " pandas.read_parquet(FILE).to_csv('trips.csv', index=False)";
    String footer = footer(file);
    if (footer.contains("pulocationid") && !footer.contains("longitude")) {
      return "is a Parquet file whose trips have zone ids (PULocationID) and no coordinates. "
          + export
          + ", and add a longitude and latitude for each end, such as a point in its zone.";
    }
    return "is a Parquet file. " + export + ".";
  }

  private static String footer(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - FOOTER_BYTES));
      return new String(in.readNBytes(FOOTER_BYTES), ISO_8859_1).toLowerCase(Locale.ROOT);
    } catch (IOException e) {
      return ""; // Inside an archive: the general advice still holds.
    }
  }
}
