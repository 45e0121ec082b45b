package org.farepool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PythonPackageTest {
  @TempDir Path folder;

  @Test
  void followsTheJarThatStartedTheLab() throws IOException {
    Path site = Files.createDirectories(folder.resolve("venv/lib/python3.12/site-packages"));
    Path newer = jar("it's new.jar", "version = 2");

    PythonPackage.link(jar("old.jar", "version = 1"), folder.resolve("venv"));
    PythonPackage.link(newer, folder.resolve("venv"));

    assertThat(site.resolve("farepool-lab/farepool/__init__.py")).hasContent("version = 2");
    assertThat(site.resolve("farepool-lab.pth"))
        .content()
        .contains(HexFormat.of().formatHex(newer.toString().getBytes(UTF_8)));
  }

  private Path jar(String name, String code) throws IOException {
    Path jar = folder.resolve(name);
    try (FileSystem packed = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Path modules = Files.createDirectories(packed.getPath("org/farepool/python"));
      Files.writeString(modules.resolve("__init__.py"), code);
    }
    return jar;
  }
}
