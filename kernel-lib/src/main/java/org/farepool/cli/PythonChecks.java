package org.farepool.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Lints, type-checks and tests the Python package, in the lab's environment. */
final class PythonChecks {
  private PythonChecks() {}

  /** Installs the tools if they are missing, and stops at the first one that fails. */
  static boolean pass(Checkout checkout, Jupyter jupyter, Consumer<String> say)
      throws IOException, InterruptedException {
    Path project = checkout.root().resolve("kernel-lib/python");
    for (List<String> args :
        List.of(
            Pip.install(project.resolve("checks.txt")),
            List.of("-m", "ruff", "check", "--no-cache"),
            List.of("-m", "ruff", "format", "--check", "--no-cache"),
            List.of("-m", "mypy", "--cache-dir=" + checkout.target().resolve("mypy")),
            List.of("-m", "pytest", "-q", "-p", "no:cacheprovider"))) {
      ProcessBuilder tool = jupyter.python(args).directory(project.toFile());
      Map<String, String> env = tool.environment();
      env.put("PYTHONPATH", project.resolve("src").toString());
      env.put("FAREPOOL_JAR", checkout.target().resolve("farepool.jar").toString());
      // The tests start Java many times, and each time for too little work to repay optimising it.
      env.put("FAREPOOL_JAVA_OPTS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
      if (Programs.run(tool, say) != 0) {
        say.accept(args.get(1) + " failed in kernel-lib/python; see above.");
        return false;
      }
    }
    return true;
  }
}
