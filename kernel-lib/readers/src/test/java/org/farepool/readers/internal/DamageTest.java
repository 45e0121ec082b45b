package org.farepool.readers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.SampleFiles;
import org.farepool.internal.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, the outcome is a result or a message that names it. */
@Timeout(600)
class DamageTest {
  private static final int ROUNDS = Integer.getInteger("farepool.damageRounds", 120);
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          ",",
          ";",
          "\n",
          "\r",
          "\0",
          "<",
          ">",
          "&",
          "-",
          ":",
          "/",
          ".",
          " ",
          "e99",
          "1e999",
          "NaN",
          "99999999999999999999",
          "é",
          "%s");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"synthetic-town.graphml", "synthetic-town.osm", "synthetic-town-matsim.xml"})
  void networks(String name) {
    Path file = folder.resolve(name);
    batter(Town.text(name).getBytes(UTF_8), file, () -> City.read(file));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"nodes.csv", "edges.csv", "requests.csv"})
  void tables(String name) {
    Path town = SampleFiles.copyTo(folder).resolve("synthetic-town");
    batter(
        Town.text("synthetic-town/" + name).getBytes(UTF_8),
        town.resolve(name),
        () -> City.read(town));
  }

  @Tag("slow")
  @Test
  void timesAndArchives() throws IOException {
    byte[] text =
        """
        time;origin;destination
        3/14/2024 4:05:00 PM;101;105
        2024-03-14T08:05:00.5+01:00;102;105
        1710403500;103;105
        14 Mar 2024 16:05;104;105
        """
            .getBytes(UTF_8);
    var zip = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("a.csv"));
      out.write(text);
    }
    Path file = folder.resolve("requests");
    for (byte[] sound : List.of(text, Town.gzip(text), zip.toByteArray())) {
      batter(sound, file, () -> City.read(Town.FOLDER, file, Town.options("time-zone", "UTC")));
    }
  }

  @Tag("slow")
  @Test
  void parquet() throws IOException {
    Path file = folder.resolve("a.parquet");
    batter(
        Files.readAllBytes(ParquetTest.TRIPS),
        file,
        () -> City.read(Town.FOLDER, file, Town.options("columns", "time=zoned")));
  }

  @Test
  void tntp() {
    Town.write(folder.resolve("node.tntp"), "1 0 0\n2 900 0\n");
    Path file = folder.resolve("net.tntp");
    String text =
        "<NUMBER OF LINKS> 2\n~ init_node term_node capacity length ;\n1 2 9 0.9 ;\n2 1 9 0.9 ;\n";
    batter(text.getBytes(UTF_8), file, () -> City.read(file));
  }

  @Test
  void zones() {
    Path trips =
        Town.write(folder.resolve("r.csv"), "time,origin_zone,destination_zone\n16:00,1,1");
    Path file = folder.resolve("zones.geojson");
    String text =
        "{\"features\":[{\"properties\":{\"id\":1},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[104,30],[105,30],[105,31],[104,31]]]}}]}";
    batter(
        text.getBytes(UTF_8),
        file,
        () -> City.read(Town.FOLDER, trips, Town.options().zones(file)));
  }

  @Test
  void json() {
    Path file = folder.resolve("a.json");
    byte[] text = "{\"a\": [1, 2.5e3, \"x\"], \"b\": {\"c\": 7}}".getBytes(UTF_8);
    batter(text, file, () -> Json.read(file).get("b").get("c").intValue());
  }

  @Test
  void pbf() throws IOException {
    Path file = Town.write(folder.resolve("a.pbf"), twoWayStreet());
    assertThat(City.read(file).roads().roadKm()).isBetween(2.223, 2.225);
    batter(twoWayStreet(), file, () -> City.read(file));
  }

  private void batter(byte[] sound, Path file, Runnable read) {
    Town.write(file, sound);
    read.run();
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Town.write(file, damage(sound, new SplittableRandom(seed)));
      try {
        read.run();
      } catch (InputException e) {
        assertThat(e).as("seed " + seed).hasMessageContaining(folder.toString());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(refused).as("damage that was noticed").isPositive();
  }

  private static byte[] damage(byte[] sound, SplittableRandom random) {
    byte[] bytes = sound;
    for (int blows = 1 + random.nextInt(3); blows > 0 && bytes.length > 0; blows--) {
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(150, bytes.length));
      var out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      int resume = at;
      switch (random.nextInt(5)) {
        case 0 -> resume = bytes.length;
        case 1 -> resume += random.nextInt(20);
        case 2 -> resume -= random.nextInt(at + 1);
        case 3 -> out.write(bytes[resume++] ^ (1 << random.nextInt(8)));
        default -> out.writeBytes(SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8));
      }
      out.writeBytes(Arrays.copyOfRange(bytes, Math.min(resume, bytes.length), bytes.length));
      bytes = out.toByteArray();
    }
    return bytes;
  }

  /** Uncompressed, so that damage reaches the decoder and not only a checksum. */
  private static byte[] twoWayStreet() throws IOException {
    var strings = Osmformat.StringTable.newBuilder();
    List.of("", "highway", "primary").forEach(s -> strings.addS(ByteString.copyFromUtf8(s)));
    var nodes =
        Osmformat.DenseNodes.newBuilder()
            .addAllId(List.of(7L, 1L))
            .addAllLon(List.of(100_000_000L, 0L))
            .addAllLat(List.of(500_000_000L, 100_000L));
    var way = Osmformat.Way.newBuilder().setId(1).addKeys(1).addVals(2).addRefs(7).addRefs(1);
    var block =
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(strings)
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().addWays(way));
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    frame(out, "OSMHeader", ByteString.EMPTY);
    frame(out, "OSMData", block.build().toByteString());
    return bytes.toByteArray();
  }

  static void frame(DataOutputStream out, String type, ByteString data) throws IOException {
    var blob = Fileformat.Blob.newBuilder().setRaw(data).build();
    var header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.getSerializedSize())
            .build();
    out.writeInt(header.getSerializedSize());
    header.writeTo(out);
    blob.writeTo(out);
  }
}
