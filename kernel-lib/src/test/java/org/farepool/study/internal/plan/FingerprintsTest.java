package org.farepool.study.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.farepool.internal.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintsTest {
  @TempDir Path folder;

  @Test
  void theFingerprintFollowsTheCodeThatDecidesAndNotItsPacking() throws IOException {
    Path classes = folder.resolve("classes");
    AtomicFiles.write(classes.resolve("a/A.class"), "one");
    AtomicFiles.write(classes.resolve("b/B.class"), "beside the point");
    try (var jar = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.jar")))) {
      jar.putNextEntry(new ZipEntry("a/A.class"));
      jar.write(Files.readAllBytes(classes.resolve("a/A.class")));
    }
    String packed = Fingerprints.ofCode(folder.resolve("a.jar"), Pattern.compile("a/.*"));
    assertThat(Fingerprints.ofCode(classes, Pattern.compile("a/.*"))).isEqualTo(packed);
    AtomicFiles.write(classes.resolve("a/A.class"), "two");
    assertThat(Fingerprints.ofCode(classes, Pattern.compile("a/.*"))).isNotEqualTo(packed);
  }
}
