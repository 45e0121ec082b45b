package org.farepool.readers.internal.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.farepool.city.Coordinates;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Place;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionTest {
  /** The places are PROJ's. */
  @ParameterizedTest
  @CsvFileSource(resources = "/zones/projections.tsv", delimiter = '\t', quoteCharacter = '`')
  void aCodeAndItsPrjAgreeWithProjToFiveMetres(
      int code, double lon, double lat, double x, double y, String prj) {
    for (String stated : List.of("urn:ogc:def:crs:EPSG::" + code, prj)) {
      var findings = new Findings();
      Place place = Projection.toDegrees(stated, Path.of("zones"), findings).apply(new Place(x, y));
      assertThat(Coordinates.DEGREES.distanceM(place.x(), place.y(), lon, lat))
          .as(stated)
          .isLessThan(5);
      assertThat(findings.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:23030",
        "EPSG:26718",
        "EPSG:3003",
        "EPSG:31901",
        "GEOGCS[\"GCS_Home\",DATUM[\"D_Home\",SPHEROID[\"GRS_1980\",6378137.0,298.257222101]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]"
      })
  void aDatumThatIsRoughOrUnknownIsWarnedOfOnAnyEllipsoid(String stated) {
    var findings = new Findings();
    var unused = Projection.toDegrees(stated, Path.of("zones"), findings);
    assertThat(findings.warnings()).singleElement().asString().contains("datum", "ogr2ogr");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:999999",
        "EPSG:5880",
        "EPSG:2065",
        "EPSG:29873",
        "PROJCS[\"Odd\",PROJECTION[\"Krovak\"]]"
      })
  void anUnknownOneIsNamed(String stated) {
    assertThatThrownBy(() -> Projection.toDegrees(stated, Path.of("zones"), new Findings()))
        .hasMessageContainingAll("projection", "ogr2ogr");
  }
}
