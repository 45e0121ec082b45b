package org.farepool.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.farepool.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "lab",
    description = {
      "Opens the notebooks in JupyterLab, on the quick start.",
      "The first start installs JupyterLab and a Java kernel in the folder .farepool. The server"
          + " listens on this machine only and asks for the token in the address that it prints."
    })
final class LabCommand implements Callable<Integer> {
  private static final String SET_UP = "org.farepool.notebook.Notebook.setUp();";
  private static final String QUICK_START = "notebooks/01-quick-start.ipynb";

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec command;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The first port to try (default: 8888).")
  private int port = 8888;

  @Option(names = "--no-browser", description = "Print the address and open no browser.")
  private boolean noBrowser;

  @Option(
      names = "--dir",
      paramLabel = "FOLDER",
      description =
          "Work on copies of the notebooks in this folder; copies already there are kept"
              + " (default: the clone's own notebooks, or with the jar alone ./farepool-lab).")
  private @Nullable Path folder;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > 65_535) {
      throw new InputException("--port is " + port + ". Give a port from 0 to 65535.");
    }
    Optional<Path> clone = Checkout.find().map(Checkout::root);
    Path project = folder != null ? folder : clone.orElse(Path.of("farepool-lab"));
    project = project.toAbsolutePath().normalize();
    if (!clone.equals(Optional.of(project))) {
      if (Files.isRegularFile(project)) {
        throw new InputException(project + " is a file. Name a folder with --dir.");
      }
      if (clone.isPresent()) {
        BundledNotebooks.copyPages(clone.get(), project);
      }
      BundledNotebooks.unpack(Checkout.code(), project);
    }
    Consumer<String> say = command.commandLine().getErr()::println;
    Jupyter jupyter = Jupyter.in(clone.orElse(project), say);
    Javadoc javadoc = new Javadoc(jupyter.staticFiles().resolve("javadoc"), Checkout.code());
    Thread writer = new Thread(() -> javadoc.write(say), "javadoc");
    writer.setDaemon(true);
    writer.start();
    ProcessBuilder server = jupyter.python(arguments(jupyter, project));
    // An empty token would switch the token off.
    server.environment().remove("JUPYTER_TOKEN", "");
    server.environment().merge("JJAVA_STARTUP_SCRIPT", SET_UP, (own, ours) -> ours + "\n" + own);
    server.environment().put("FAREPOOL_JAVADOC", "/static/javadoc/");
    return Programs.run(server.directory(project.toFile()));
  }

  private List<String> arguments(Jupyter jupyter, Path project) {
    String first = Files.exists(project.resolve(QUICK_START)) ? QUICK_START : "notebooks";
    List<String> args =
        new ArrayList<>(
            List.of(
                "-m",
                "jupyterlab",
                "--ip=127.0.0.1",
                "--port=" + port,
                "--allow-root",
                "--LabApp.default_url=/lab/tree/" + first,
                "--ServerApp.extra_static_paths=" + jupyter.staticFiles(),
                "--MappingKernelManager.default_kernel_name=java",
                "--LabApp.news_url=None",
                "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
                "--LabApp.extension_manager=readonly",
                "--LanguageServerManager.autodetect=False"));
    if (noBrowser) {
      args.add("--no-browser");
    }
    return args;
  }
}
