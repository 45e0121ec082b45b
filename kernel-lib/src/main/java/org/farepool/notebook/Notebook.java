package org.farepool.notebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.internal.TextFiles;
import org.farepool.notebook.internal.Display;
import org.farepool.notebook.internal.Kernel;
import org.farepool.plot.Animation;
import org.farepool.plot.Figures;
import org.farepool.plot.Slider;
import org.farepool.plot.internal.Ranges;
import org.farepool.plot.internal.Stopwatch;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.IChart;

/**
 * The helpers of a notebook, on the JJava and IJava kernels. In {@code farepool lab} they are ready
 * in every new notebook. Anywhere else, the first cell is:
 *
 * <pre>{@code
 * %classpath ../kernel-lib/target/farepool.jar
 * org.farepool.notebook.Notebook.setUp();
 * }</pre>
 */
public final class Notebook {
  /** The answer to an exercise until the student replaces it. */
  public static final double UNANSWERED = Double.NaN;

  /** The packages that {@link #setUp} imports. */
  static final List<String> PACKAGES =
      List.of(
          "java.nio.file",
          "java.util.function",
          "java.util.stream",
          "org.farepool",
          "org.farepool.choice",
          "org.farepool.step",
          "org.farepool.pricing",
          "org.farepool.city",
          "org.farepool.simulation",
          "org.farepool.study",
          "org.farepool.plot",
          "org.farepool.notebook");

  private Notebook() {}

  /**
   * Imports farepool's packages and these helpers, and makes its values show inline, as a cell's
   * last value or through {@link #show}. Outside a kernel it does nothing.
   */
  public static void setUp() {
    Kernel.running().filter(Kernel::needsSetUp).ifPresent(Notebook::prepare);
  }

  /** Shows a link to the Javadoc, which {@code farepool lab} serves. */
  public static void help() {
    show(Displays.javadoc("farepool", "index.html"));
  }

  /** Shows what a class is for and lists its methods. */
  public static void help(Class<?> type) {
    Display help = Displays.help(type);
    show(Kernel.running().isPresent() ? help : help.asText());
  }

  /** The same for the class of a value, as in {@code help(run)}. */
  public static void help(@Nullable Object value) {
    if (value == null) {
      throw new InputException("This value is null. Ask about its class, as in help(Run.class).");
    }
    help(value instanceof Class<?> type ? type : value.getClass());
  }

  /** Shows a value from the middle of a cell. Outside a kernel it prints the value. */
  public static void show(Object value) {
    Kernel.running().ifPresentOrElse(kernel -> kernel.show(value), () -> System.out.println(value));
  }

  /**
   * Prints the claim if it holds. If it does not, a reader who changed a value gets a note.
   *
   * @throws AssertionError instead of the note under {@code farepool notebooks}, wherever else
   *     {@code FAREPOOL_STRICT_CHECKS} is set, and outside a kernel
   */
  public static void check(boolean holds, String claim) {
    if (holds) {
      System.out.println("✓ " + claim);
    } else if (Kernel.running().isEmpty() || System.getenv("FAREPOOL_STRICT_CHECKS") != null) {
      throw new AssertionError("Check failed: " + claim);
    } else {
      System.out.println(
          "Note: the text was written for other values. With yours, this does not hold: " + claim);
    }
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
    boolean missing = answer == null || (answer instanceof Double number && number.isNaN());
    System.out.println(
        Marking.verdict(!missing, answer != null && !missing && isRight.test(answer), hint));
  }

  /** Says whether a student's function is right at some points. NaN means not yet answered. */
  public static void exercise(
      DoubleUnaryOperator answer,
      DoubleUnaryOperator expected,
      List<? extends Number> points,
      double tolerance,
      String hint) {
    System.out.println(Marking.function(answer, expected, points, tolerance, hint));
  }

  /** Shows a student's chart, and says whether one of its series follows a function. */
  public static void exercise(
      XYChart answer, DoubleUnaryOperator expected, double tolerance, String hint) {
    if (!answer.getSeriesCollection().isEmpty()) {
      show(answer);
    }
    System.out.println(Marking.chart(answer, expected, tolerance, hint));
  }

  /**
   * Defines {@code mark1}, {@code mark2} and so on for a bundled notebook, such as {@code "02"}.
   * They are kept in {@code data/exercises}, so that no cell shows an answer.
   */
  public static void loadExercises(String notebook) {
    String file = "exercises/" + notebook + ".jshell";
    if (Notebook.class.getResource("/org/farepool/data/" + file) == null) {
      throw new InputException(
          "There are no exercises for \"%s\". Give a notebook's number, such as \"02\"."
              .formatted(notebook));
    }
    Kernel.running().ifPresent(kernel -> kernel.evaluate(TextFiles.bundled(file)));
  }

  /** The numbers from one to another in equal steps, both ends included if a step meets them. */
  public static List<Double> numbers(double from, double to, double step) {
    return Ranges.inSteps(from, to, step);
  }

  /** A chart for each number from one to another, with a slider to choose between them. */
  public static Slider slider(
      String label, double from, double to, double step, DoubleFunction<? extends IChart> chart) {
    return Slider.over(label, from, to, step, chart);
  }

  /** A chart for each of some named choices, with a menu. */
  public static <T> Slider selector(
      String label, List<T> choices, Function<? super T, ? extends IChart> chart) {
    return Slider.among(label, choices, chart);
  }

  /** A chart for each pair of choices, such as a city and a capacity, with two menus. */
  public static <A, B> Slider selector(
      String label,
      List<A> choices,
      String otherLabel,
      List<B> otherChoices,
      BiFunction<? super A, ? super B, ? extends IChart> chart) {
    return Slider.among(label, choices, otherLabel, otherChoices, chart);
  }

  /** Measures something at each value with seeds 1 to {@code seeds}: a line with 95% intervals. */
  public static Sweep sweep(
      String xTitle,
      List<? extends Number> values,
      String yTitle,
      int seeds,
      Sweep.Measure measure) {
    return sweep(xTitle, values, yTitle, seeds).line(yTitle, measure);
  }

  /** A sweep with no line yet, to which {@link Sweep#line} adds several. */
  public static Sweep sweep(
      String xTitle, List<? extends Number> values, String yTitle, int seeds) {
    return Sweep.of(xTitle, values, yTitle, seeds);
  }

  /** The mean of a figure over independent items, such as seeds, with its 95% interval. */
  public static <T> Estimate mean(List<T> items, ToDoubleFunction<? super T> figure) {
    return Estimate.of(items.stream().mapToDouble(figure).toArray());
  }

  /** The least time that some work takes in three tries: a rough figure, and no benchmark. */
  public static double milliseconds(Runnable work) {
    return Stopwatch.leastMs(3, List.of(work))[0];
  }

  /** The seeds from the first to the last. */
  public static List<Integer> seeds(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  /** Starts a table with a row for each item, to which {@link Listing#column} adds columns. */
  public static <T> Listing<T> table(String title, Collection<T> items) {
    return new Listing<>(title, new ArrayList<>(items), List.of());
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

  /** Names a slider and returns it. Its still picture is what is saved. */
  public static Slider figure(String name, Slider slider) {
    figure(name, slider.still());
    return slider;
  }

  /** Names a sweep and returns it, in the same way. */
  public static Sweep figure(String name, Sweep sweep) {
    figure(name, sweep.chart());
    return sweep;
  }

  static String text(double[] numbers) {
    return Arrays.stream(numbers)
        .mapToObj(TableDisplay::rounded)
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static Optional<Path> figureFolder() {
    return Optional.ofNullable(System.getenv("FAREPOOL_FIGURES")).map(Path::of);
  }

  private static void prepare(Kernel kernel) {
    System.setProperty("java.awt.headless", "true");
    Displays.register(kernel);
    kernel.improveShiftTab();
    kernel.evaluate(
        PACKAGES.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining())
            + "import tech.tablesaw.api.Table;\n"
            + "import org.knowm.xchart.XYChart;\n"
            + "import static org.farepool.notebook.Notebook.*;");
  }
}
