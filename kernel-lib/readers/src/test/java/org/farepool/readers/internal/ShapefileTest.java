package org.farepool.readers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.Roads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shapefiles of three points, on the town's first three nodes, written here byte by byte. */
class ShapefileTest {
  private static final int RECORD_BYTES = 28;

  private final Map<String, byte[]> parts = new TreeMap<>();
  @TempDir private Path folder;

  /** Two zones, whose shapes are those that the index lists. */
  private void make(String second, Charset charset, int language, int... index) {
    Roads roads = City.read(Town.FOLDER).roads();
    var shp = ByteBuffer.allocate(100 + 3 * RECORD_BYTES);
    shp.putInt(0, 9994).putInt(24, shp.capacity() / 2).position(100);
    for (int node = 0; node < 3; node++) {
      shp.order(ByteOrder.BIG_ENDIAN).putInt(node + 1).putInt(10).order(ByteOrder.LITTLE_ENDIAN);
      shp.putInt(1).putDouble(roads.x(node)).putDouble(roads.y(node));
    }
    var shx = ByteBuffer.allocate(100 + 8 * index.length).position(100);
    for (int record : index) {
      shx.putInt((100 + record * RECORD_BYTES) / 2).putInt(10);
    }
    var dbf = ByteBuffer.allocate(65 + 2 * 11).order(ByteOrder.LITTLE_ENDIAN);
    dbf.putInt(4, 2).putChar(8, (char) 65).putChar(10, (char) 11).put(29, (byte) language);
    dbf.put(32, "zone_id\0\0\0\0C".getBytes(UTF_8)).put(48, (byte) 10).put(64, (byte) '\r');
    dbf.put(65, " a".getBytes(charset)).put(76, (" " + second).getBytes(charset));
    parts.putAll(Map.of("shp", shp.array(), "shx", shx.array(), "dbf", dbf.array()));
    Town.write(folder.resolve("trips.csv"), "time,origin_zone,destination_zone\n8:00,a," + second);
  }

  private int destination(Path zones) {
    return City.read(Town.FOLDER, folder.resolve("trips.csv"), ReadOptions.defaults().zones(zones))
        .requests()
        .get(0)
        .destination();
  }

  private int destination() {
    parts.forEach((ending, bytes) -> Town.write(folder.resolve("z." + ending), bytes));
    return destination(folder.resolve("z.shp"));
  }

  private Path zip(String... stems) throws IOException {
    Path file = folder.resolve("z.zip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file), Charset.forName("IBM437"))) {
      for (String stem : stems) {
        for (var part : parts.entrySet()) {
          zip.putNextEntry(new ZipEntry(stem + "." + part.getKey()));
          zip.write(part.getValue());
        }
      }
    }
    return file;
  }

  @Test
  void theIndexSaysWhichShapesLive() {
    make("b", UTF_8, 0, 0, 2);
    assertThat(destination()).isEqualTo(2);
    make("b", UTF_8, 0, 0, 1, 2);
    assertThatThrownBy(this::destination).hasMessageContaining("3 shapes, and 2 rows");
  }

  @ParameterizedTest
  @CsvSource({
    "Łódź, windows-1250, ANSI 1250, 0",
    "Łódź, ISO-8859-2, 88592, 0",
    "Łódź, UTF-8, 65001, 200",
    "Юг, windows-1251, '', 201",
    "成都, GBK, 936, 0",
    "Süd, IBM850, OEM 850, 0",
    "Süd, windows-1252, System, 0"
  })
  void theFileNamesItsEncoding(String id, String charset, String cpg, int language) {
    make(id, Charset.forName(charset), language, 0, 1);
    parts.put("cpg", cpg.getBytes(UTF_8));
    assertThat(destination()).isEqualTo(1);
  }

  @Test
  void zipsWithOldNamesSeveralShapefilesOrAPartMissing() throws IOException {
    make("b", UTF_8, 0, 0, 2);
    assertThat(destination(zip("Süd"))).isEqualTo(2);
    Path two = zip("2020/z", "2021/z");
    assertThatThrownBy(() -> destination(two))
        .hasMessageContaining(List.of("2020/z.shp", "2021/z.shp").toString());
    assertThat(destination(two.resolve("2021/z.shp"))).isEqualTo(2);
    parts.remove("dbf");
    assertThatThrownBy(() -> destination(zip("z"))).hasMessageContaining("has no z.dbf");
  }
}
