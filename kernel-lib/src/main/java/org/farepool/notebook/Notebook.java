package org.farepool.notebook;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.farepool.notebook.internal.Display;
import org.farepool.notebook.internal.Kernel;
import org.farepool.plot.Animation;
import org.farepool.plot.Figures;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.internal.chartpart.IChart;
import tech.tablesaw.api.Table;

/**
 * The helpers of a notebook, on the JJava and IJava kernels. Its first cell is:
 *
 * <pre>{@code
 * %classpath ../kernel-lib/target/farepool.jar
 * import static org.farepool.notebook.Notebook.*;
 * setUp();
 * }</pre>
 */
public final class Notebook {
  /** The answer to an exercise until the student replaces it. */
  public static final double UNANSWERED = Double.NaN;

  private Notebook() {}

  /**
   * Makes charts, animations, tables and arrays of numbers show inline, as a cell's last value or
   * through {@link #show}. Outside a kernel it does nothing.
   */
  public static void setUp() {
    Kernel.running().ifPresent(Notebook::register);
  }

  /** Shows a value from the middle of a cell. Outside a kernel it prints the value. */
  public static void show(Object value) {
    Kernel.running().ifPresentOrElse(kernel -> kernel.show(value), () -> System.out.println(value));
  }

  /**
   * Prints the claim if it holds.
   *
   * @throws AssertionError if it does not, which stops the notebook
   */
  public static void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("Check failed: " + claim);
    }
    System.out.println("✓ " + claim);
  }

  /** Checks that a number is within an absolute tolerance of the expected one. */
  public static void checkClose(double actual, double expected, double tolerance, String claim) {
    boolean holds = Math.abs(actual - expected) <= tolerance;
    check(
        holds,
        holds
            ? claim
            : claim + " (" + actual + " is not within " + tolerance + " of " + expected + ")");
  }

  /** Says whether a student's number is right, with the hint if it is not. It never fails. */
  public static void exercise(double answer, double expected, double tolerance, String hint) {
    exercise(answer, given -> Math.abs(given - expected) <= tolerance, hint);
  }

  /** Says whether any kind of answer passes a test. Null and NaN mean not yet answered. */
  public static <T> void exercise(@Nullable T answer, Predicate<T> isRight, String hint) {
    if (answer == null || (answer instanceof Double number && number.isNaN())) {
      System.out.println("Not answered yet. Put your answer in this cell and run it again.");
    } else {
      System.out.println(isRight.test(answer) ? "✓ Right." : "✗ Not yet. " + hint);
    }
  }

  /** Starts a small table with these column names. */
  public static Rows rows(String title, String... header) {
    return new Rows(title, List.of(header));
  }

  /**
   * Names a chart and returns it. {@code farepool notebooks} then saves it under that name in
   * {@code figures/}; at other times nothing is written.
   */
  public static <C extends IChart> C figure(String name, C chart) {
    figureFolder().ifPresent(folder -> Figures.save(chart, folder.resolve(name)));
    return chart;
  }

  /** Names an animation and returns it, in the same way. */
  public static Animation figure(String name, Animation animation) {
    figureFolder().ifPresent(folder -> Figures.save(animation, folder.resolve(name)));
    return animation;
  }

  static String text(double[] numbers) {
    return Arrays.stream(numbers)
        .mapToObj(TableDisplay::rounded)
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static Optional<Path> figureFolder() {
    return Optional.ofNullable(System.getenv("FAREPOOL_FIGURES")).map(Path::of);
  }

  private static void register(Kernel kernel) {
    System.setProperty("java.awt.headless", "true");
    kernel.register(IChart.class, Notebook::display);
    kernel.register(Animation.class, Notebook::display);
    kernel.register(Table.class, TableDisplay::of);
    kernel.register(Rows.class, rows -> TableDisplay.of(rows.table()));
    kernel.register(double[].class, numbers -> plain(text(numbers)));
    kernel.register(int[].class, numbers -> plain(Arrays.toString(numbers)));
  }

  private static Display plain(String text) {
    return new Display(Map.of("text/plain", text), Map.of());
  }

  private static Display display(IChart chart) {
    return new Display(
        Map.of("image/png", base64(Figures.png(chart)), "text/plain", "Chart: " + chart.getTitle()),
        Map.of("image/png", Map.of("width", chart.getWidth())));
  }

  /** As HTML, because exporters drop an output of the type image/gif. */
  private static Display display(Animation animation) {
    String text = animation.toString();
    return Display.html(
        "<img alt=\""
            + Display.escape(text)
            + "\" src=\"data:image/gif;base64,"
            + base64(animation.gif())
            + "\">",
        text);
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
