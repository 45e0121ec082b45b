package org.farepool.readers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.farepool.city.City;
import org.farepool.city.Roads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A long way round from 1 over 3 to 2, and a street straight from 1 over 4 to 2. */
class OsmTest {
  private static final double STRAIGHT_M = 714.7;
  private static final String STREET =
      "<nd ref='1'/><nd ref='4'/><nd ref='2'/>" + tags("highway=residential");

  @TempDir Path folder;

  private static String tags(String tags) {
    return tags.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>").replace('~', ' ');
  }

  private static String osm(String ways, String nodeTags) {
    return """
        <osm><node id='1' lon='10' lat='50'/><node id='2' lon='10.01' lat='50'/>
        <node id='3' lon='10' lat='50.1'/><node id='4' lon='10.005' lat='50'>%s</node>
        <way id='1'><nd ref='1'/><nd ref='3'/><nd ref='2'/><tag k='highway' v='trunk'/></way>%s</osm>"""
        .formatted(tags(nodeTags), ways);
  }

  private Roads read(String ways, String nodeTags) {
    return City.read(Town.write(folder.resolve("a.osm"), osm(ways, nodeTags))).roads();
  }

  private Roads street(String wayTags, String nodeTags) {
    return read("<way id='2'>" + STREET + tags(wayTags) + "</way>", nodeTags);
  }

  @ParameterizedTest
  @CsvSource({
    "oneway:motor_vehicle=yes, '', true, false",
    "oneway=yes oneway:motorcar=no, '', true, true",
    "oneway=yes oneway:bicycle=no, '', true, false",
    "motor_vehicle:forward=no, '', false, true",
    "vehicle:backward=no motorcar=yes, '', true, true",
    "'', barrier=bollard, false, false",
    "'', barrier=bollard motorcar=yes, true, true",
    "'', barrier=gate, true, true",
    "'', barrier=gate access=private, false, false",
    "motor_vehicle=psv, '', false, false",
    "'', barrier=toll_booth, true, true"
  })
  void directionsAndBarriers(String way, String node, boolean forward, boolean backward) {
    Roads roads = street(way, node);
    assertThat(roads.distanceM(0, 1) < 1000).isEqualTo(forward);
    assertThat(roads.distanceM(1, 0) < 1000).isEqualTo(backward);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 30, 30",
    "maxspeed=50, 50, 50",
    "maxspeed=20~mph, 32.187, 32.187",
    "maxspeed=10~knots, 18.52, 18.52",
    "maxspeed=DE:urban, 50, 50",
    "maxspeed=DE:zone:20, 20, 20",
    "maxspeed=walk, 6, 6",
    "maxspeed=40;60, 50, 50",
    "maxspeed=signals, 30, 30",
    "maxspeed=fast, 30, 30",
    "maxspeed=0, 30, 30",
    "maxspeed=50 maxspeed:backward=20, 50, 20"
  })
  void speeds(String way, double forwardKph, double backwardKph) {
    Roads roads = street(way, "");
    assertThat(3.6 * STRAIGHT_M / roads.fastestSeconds(0, 1)).isCloseTo(forwardKph, within(0.02));
    assertThat(3.6 * STRAIGHT_M / roads.fastestSeconds(1, 0)).isCloseTo(backwardKph, within(0.02));
  }

  @Test
  void theLatestOfARepeatedWayCounts() {
    String first = "<way id='2' version='1'>" + STREET + "</way>";
    String deleted = "<way id='2' version='2' visible='false'/>";
    assertThat(read(first + first, "").edgeCount()).isEqualTo(8);
    assertThat(read(first + deleted, "").edgeCount()).isEqualTo(4);
    assertThat(read(deleted + first, "").edgeCount()).isEqualTo(4);
    assertThat(
            read(first + first.replace("n='1'", "n='2'").replace("residential", "path"), "")
                .edgeCount())
        .isEqualTo(4);
  }

  @Test
  void waysWithoutTheirNodesAreNamed() {
    Path file = Town.write(folder.resolve("a.osm"), "<osm><way id='2'>" + STREET + "</way></osm>");
    assertThatThrownBy(() -> City.read(file)).hasMessageContaining("nodes are missing");
  }

  @Test
  void bzip2InSeveralStreamsWholeOrCut() throws IOException {
    String text = osm("", "");
    var packed = new ByteArrayOutputStream();
    for (String part : List.of(text.substring(0, 99), text.substring(99))) {
      try (var out = new BZip2CompressorOutputStream(packed)) {
        out.write(part.getBytes(UTF_8));
      }
    }
    Path file = Town.write(folder.resolve("town.osm.bz2"), packed.toByteArray());
    assertThat(City.read(file).roads().edgeCount()).isEqualTo(4);
    assertThat(City.read(file).name()).isEqualTo("town");
    Town.write(file, Arrays.copyOf(packed.toByteArray(), packed.size() - 30));
    assertThatThrownBy(() -> City.read(file)).hasMessageContaining("truncated");
  }

  /** One street from 7 over 8 to 9, of which only the bollard at 8 is listed as a node. */
  @Test
  void pbfWithPlacesOnWaysABarrierAndAnUnknownBlock() throws IOException {
    var strings = Osmformat.StringTable.newBuilder();
    List.of("", "highway", "primary", "barrier", "bollard")
        .forEach(s -> strings.addS(ByteString.copyFromUtf8(s)));
    var nodes =
        Osmformat.DenseNodes.newBuilder()
            .addAllId(List.of(5L, 3L))
            .addAllLon(List.of(0L, 0L))
            .addAllLat(List.of(0L, 100_000L))
            .addAllKeysVals(List.of(0, 3, 4, 0));
    var way =
        Osmformat.Way.newBuilder()
            .setId(1)
            .addKeys(1)
            .addVals(2)
            .addAllRefs(List.of(7L, 1L, 1L))
            .addAllLon(List.of(0L, 0L, 0L))
            .addAllLat(List.of(0L, 100_000L, 300_000L));
    var block =
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(strings)
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().addWays(way));
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    DamageTest.frame(
        out,
        "OSMHeader",
        Osmformat.HeaderBlock.newBuilder()
            .addRequiredFeatures("LocationsOnWays")
            .build()
            .toByteString());
    DamageTest.frame(out, "Index", ByteString.copyFromUtf8("anything"));
    DamageTest.frame(out, "OSMData", block.build().toByteString());
    City city = City.read(Town.write(folder.resolve("a.pbf"), bytes.toByteArray()));
    assertThat(city.roads().edgesRead()).isEqualTo(4);
    assertThat(city.roads().roadKm()).isCloseTo(2.224, within(0.001));
    assertThat(city.report().warnings()).anyMatch(warning -> warning.contains("Index"));
  }
}
