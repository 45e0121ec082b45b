package org.farepool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;

/**
 * JupyterLab and the Java kernel in a Python environment of farepool's own. Its settings and
 * kernels live in one folder, so that it neither reads nor changes the user's own Jupyter.
 */
final class Jupyter {
  private static final String PYTHON_IS_NEW_ENOUGH =
      "import sys; sys.exit(sys.version_info < (3, 10))";
  private static final String PACKAGES_ARE_THERE =
      "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec,"
          + " ['jupyterlab', 'jupyter_server', 'nbclient', 'nbformat', 'zmq', 'jpype'])))";

  private final Path home;
  private final Path venv;

  private Jupyter(Path home) {
    this.home = home;
    this.venv = home.resolve("venv");
  }

  /** The environment of a project folder, made or mended first if it has to be. */
  static Jupyter in(Path project, Consumer<String> say) throws IOException, InterruptedException {
    if (ModuleFinder.ofSystem().find("jdk.jshell").isEmpty()) {
      throw new InputException(
          "The notebook kernel needs a full JDK, and this Java is only a runtime. Install a JDK,"
              + " 17 or newer; on Debian or Ubuntu: sudo apt install default-jdk.");
    }
    String chosen = Objects.requireNonNullElse(System.getenv("FAREPOOL_JUPYTER"), "");
    Path home = chosen.isEmpty() ? project.resolve(".farepool") : Path.of(chosen);
    Jupyter jupyter = new Jupyter(Files.createDirectories(home).toAbsolutePath());
    try (FileChannel lock = FileChannel.open(home.resolve("lock"), CREATE, WRITE)) {
      if (lock.tryLock() == null) {
        say.accept("Waiting for another farepool that is setting up Jupyter.");
        lock.lock();
      }
      if (!jupyter.isWhole()) {
        jupyter.install(say);
      }
      jupyter.applySettings();
    }
    return jupyter;
  }

  /** A text file that is packed beside this class. */
  static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Jupyter.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** The environment's Python, whose kernels run on this Java with farepool on the class path. */
  ProcessBuilder python(List<String> args) {
    List<String> command = new ArrayList<>(List.of(python().toString()));
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command);
    Map<String, String> env = builder.environment();
    env.keySet().removeAll(List.of("PYTHONHOME", "PYTHONPATH", "JUPYTER_CONFIG_PATH"));
    env.put("PYTHONUTF8", "1");
    env.put("JUPYTER_PATH", venv.resolve("share/jupyter").toString());
    env.put("JUPYTER_CONFIG_DIR", home.resolve("config").toString());
    env.put("JUPYTER_DATA_DIR", home.resolve("data").toString());
    env.put("IPYTHONDIR", home.resolve("ipython").toString());
    env.merge(
        "PATH", Programs.javaFolder().toString(), (old, ours) -> ours + File.pathSeparator + old);
    env.merge("JJAVA_CLASSPATH", classPath(), (old, ours) -> ours + File.pathSeparator + old);
    env.putIfAbsent(
        "JJAVA_JVM_OPTS",
        "-Djava.awt.headless=true -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow "
            + env.getOrDefault("FAREPOOL_JAVA_OPTS", "-XX:+UseSerialGC"));
    return builder;
  }

  /** The folder whose files the server offers under {@code /static}. */
  Path staticFiles() {
    return home.resolve("static");
  }

  private void applySettings() throws IOException {
    apply("lab-settings.json", venv.resolve("share/jupyter/lab/settings/overrides.json"));
    apply("jupyter_server_config.py", venv.resolve("etc/jupyter/jupyter_server_config.py"));
    if (Files.isRegularFile(Checkout.code())) {
      PythonPackage.link(Checkout.code(), venv);
    }
  }

  private static void apply(String name, Path file) throws IOException {
    PythonPackage.update(file, resource(name));
  }

  private Path python() {
    return venv.resolve(Programs.WINDOWS ? "Scripts/python.exe" : "bin/python");
  }

  /** The list of what was installed. It is written last, so it marks a finished environment. */
  private Path receipt() {
    return venv.resolve("farepool-requirements.txt");
  }

  private boolean isWhole() throws IOException, InterruptedException {
    return Files.exists(receipt())
        && Files.readString(receipt()).equals(resource("requirements.txt"))
        && hasPackages();
  }

  private boolean hasPackages() throws InterruptedException {
    return Files.exists(venv.resolve("share/jupyter/kernels/java/jjava.jar"))
        && Files.exists(venv.resolve("share/jupyter/kernels/java/kernel.json"))
        && Programs.succeeds(python(), "-I", "-c", PACKAGES_ARE_THERE);
  }

  private void install(Consumer<String> say) throws IOException, InterruptedException {
    Path system = systemPython();
    say.accept("Installing JupyterLab and the Java kernel in " + venv + ". This happens once.");
    Files.deleteIfExists(receipt());
    Folders.delete(venv);
    if (Programs.run(new ProcessBuilder(system.toString(), "-m", "venv", venv.toString()), say)
        != 0) {
      throw new InputException(
          "Python could not make an environment in "
              + venv
              + ". Its venv module may be missing; on Debian or Ubuntu: sudo apt install"
              + " python3-venv.");
    }
    Path lock = venv.resolve("requirements.txt");
    AtomicFiles.write(lock, resource("requirements.txt"));
    StringBuilder printed = new StringBuilder();
    if (Programs.run(python(Pip.install(lock)), say.andThen(printed::append)) != 0) {
      throw new InputException(
          "pip could not install Jupyter, for the reason above. " + Pip.remedy(printed.toString()));
    }
    if (!hasPackages()) {
      throw new InputException(
          "pip put Jupyter somewhere other than "
              + venv
              + ". Take prefix or root out of the settings that 'python3 -m pip config list' shows.");
    }
    Files.move(lock, receipt());
  }

  private static Path systemPython() throws InterruptedException {
    for (String name :
        List.of(
            "python3",
            "python",
            "python3.14",
            "python3.13",
            "python3.12",
            "python3.11",
            "python3.10",
            "py")) {
      Optional<Path> python = Programs.find(name);
      if (python.isPresent() && Programs.succeeds(python.get(), "-c", PYTHON_IS_NEW_ENOUGH)) {
        return python.get();
      }
    }
    throw new InputException(
        "Jupyter needs Python 3.10 or newer, and there is none on the PATH. Install it; on Debian"
            + " or Ubuntu: sudo apt install python3 python3-venv.");
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(Files::exists)
        .map(entry -> entry.toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
