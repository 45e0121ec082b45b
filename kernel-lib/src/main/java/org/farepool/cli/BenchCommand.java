package org.farepool.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = "Builds and runs the JMH benchmarks.",
    preprocessor = BenchCommand.PassOptions.class)
final class BenchCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec command;

  @Parameters(
      paramLabel = "ARG",
      description =
          "Passed to JMH: a pattern of benchmark names, and options such as -l (list them),"
              + " -i 3, -p name=value or -prof gc. 'bench -- -h' lists them all.")
  private List<String> args = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Checkout checkout = Checkout.require("bench");
    Path build = checkout.target().resolve("bench");
    // Each module writes this file in turn. The last is kernel-lib, which needs all the others.
    Path libraries = build.resolve("classpath.txt");
    ProcessBuilder maven =
        checkout.maven(
            "-q",
            "-Dfarepool.build=" + build,
            "-Dmdep.outputFile=" + libraries,
            "-DoutputEncoding=UTF-8",
            "test-compile",
            "dependency:build-classpath");
    if (Programs.run(maven, command.commandLine().getErr()::println) != 0) {
      return 1;
    }
    String classPath =
        String.join(
            File.pathSeparator,
            build.resolve("kernel-lib/test-classes").toString(),
            build.resolve("kernel-lib/classes").toString(),
            Files.readString(libraries).strip());
    List<String> jmh = new ArrayList<>();
    jmh.add(Programs.javaFolder().resolve("java").toString());
    jmh.addAll(List.of("-cp", classPath, "org.openjdk.jmh.Main"));
    if (!args.contains("-foe")) {
      jmh.addAll(List.of("-foe", "true"));
    }
    jmh.addAll(args);
    return Programs.run(new ProcessBuilder(jmh));
  }

  /** Leaves the options that this command does not know to JMH. */
  static final class PassOptions implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> rest, CommandSpec spec, ArgSpec arg, Map<String, Object> info) {
      spec.parser()
          .unmatchedOptionsArePositionalParams(true)
          .posixClusteredShortOptionsAllowed(false);
      return false;
    }
  }
}
