package org.farepool.cli;

import java.io.PrintWriter;
import java.io.StringWriter;

/** What one command printed and returned, run in this JVM. */
record Cli(int exitCode, String out, String err) {
  static Cli run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Cli(exitCode, out.toString(), err.toString());
  }
}
