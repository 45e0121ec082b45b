package org.farepool.study.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.farepool.internal.AtomicFiles;
import org.farepool.simulation.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintsTest {
  @TempDir Path folder;

  @Test
  void aTrainedPolicyIsFoundBesideTheStudyAndKnownByItsContent() {
    Path file = folder.resolve("Models/Day2.json");
    var opened = new ArrayList<String>();
    Function<String, Policy> policies =
        name -> {
          opened.add(name);
          return Policy.rgds();
        };
    AtomicFiles.write(file, "one");
    Contender first = Contender.named(" Trained: Models/Day2.json", folder, policies);
    AtomicFiles.write(file, "two");
    Contender second = Contender.named("trained:Models/Day2.json", folder, policies);

    assertThat(opened).containsExactly("trained:" + file, "trained:" + file);
    assertThat(first.name()).isEqualTo(second.name()).isEqualTo("trained:Models/Day2.json");
    assertThat(first.version()).isPresent().isNotEqualTo(second.version());
  }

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
