package org.farepool.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class PublicFaceTest {
  @ParameterizedTest
  @CsvSource({"release-0.1.0, 803", "release-9da3289, 1276", "release-53efcfd, 1503"})
  void everyClassMemberCommandAndFlagOfAReleaseIsStillThere(String release, int promises)
      throws Exception {
    var lost =
        new ArrayList<>(
            Files.readAllLines(Path.of("src/test/resources", release, "public-face.txt")));
    assertThat(lost).hasSize(promises);
    lost.removeAll(PublicFace.lines());
    assertThat(lost).as("released, and missing or changed").isEmpty();
  }

  @Test
  void aBreakLosesALineAndAnAdditionNone() {
    assertThat(lostIn(Grown.class)).isEmpty();
    assertThat(lostIn(Shrunk.class)).containsExactly("int seats()");
    assertThat(lostIn(Demanding.class)).containsExactly("a subtype needs [fare(double)]");
  }

  private static List<String> lostIn(Class<?> later) {
    Set<String> kept = PublicFace.of(later);
    return PublicFace.of(Released.class).stream().filter(line -> !kept.contains(line)).toList();
  }

  public interface Released {
    double fare(double km);

    default int seats() {
      return 1;
    }
  }

  public interface Grown extends Released {
    default int doors() {
      return 4;
    }
  }

  public interface Shrunk {
    double fare(double km);
  }

  public interface Demanding extends Released {
    int doors();
  }
}
