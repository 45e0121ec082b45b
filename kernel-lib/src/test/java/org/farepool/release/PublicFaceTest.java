package org.farepool.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

public class PublicFaceTest {
  @Test
  void everyClassMemberCommandAndFlagOfTheReleaseIsStillThere() throws Exception {
    var lost =
        new ArrayList<>(Files.readAllLines(SavedFilesTest.RELEASE.resolve("public-face.txt")));
    assertThat(lost).hasSizeGreaterThan(800);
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
