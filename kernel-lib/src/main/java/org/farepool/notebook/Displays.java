package org.farepool.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.farepool.notebook.internal.Display;
import org.farepool.notebook.internal.Help;
import org.farepool.notebook.internal.Kernel;
import org.farepool.plot.Animation;
import org.farepool.plot.Figures;
import org.farepool.plot.Replay;
import org.farepool.plot.Slider;
import org.farepool.plot.internal.Html;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.IChart;
import org.knowm.xchart.internal.series.Series;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** How pictures, tables and arrays show in a cell. {@link Summaries} has the model's own values. */
final class Displays {
  private Displays() {}

  static void register(Kernel kernel) {
    kernel.register(Display.class, display -> display);
    kernel.register(IChart.class, Displays::of);
    kernel.register(Slider.class, Displays::of);
    kernel.register(Sweep.class, sweep -> of(sweep.chart()));
    kernel.register(Animation.class, Displays::of);
    kernel.register(Replay.class, Displays::of);
    kernel.register(
        Series.class,
        series ->
            Display.text(
                "Added \"" + series.getName() + "\". End the cell with the chart to see it."));
    kernel.register(Table.class, TableDisplay::of);
    kernel.register(Column.class, column -> TableDisplay.of(Table.create("", column)));
    kernel.register(Rows.class, Rows::display);
    kernel.register(Listing.class, listing -> listing.rows().display());
    kernel.register(double[].class, numbers -> Display.text(Notebook.text(numbers)));
    kernel.register(
        double[][].class,
        rows ->
            Display.text(
                Arrays.stream(rows).map(Notebook::text).collect(Collectors.joining("\n"))));
    kernel.register(int[].class, numbers -> Display.text(Arrays.toString(numbers)));
    kernel.register(long[].class, numbers -> Display.text(Arrays.toString(numbers)));
    kernel.register(boolean[].class, truths -> Display.text(Arrays.toString(truths)));
    kernel.register(String[].class, texts -> Display.text(Arrays.toString(texts)));
    Summaries.register(kernel);
  }

  /** A link to a page of the Javadoc, whose address only {@code farepool lab} knows. */
  static Display javadoc(String subject, String page) {
    String site = System.getenv("FAREPOOL_JAVADOC");
    if (site == null) {
      return Display.text("The Javadoc is served by 'farepool lab'; see its Help menu.");
    }
    String text = "Javadoc of " + subject;
    return Display.html(
        "<a target=\"_blank\" href=\"%s\">%s</a>"
            .formatted(Html.escape(site + page), Html.escape(text)),
        text);
  }

  static Display help(Class<?> type) {
    Help help = new Help(type);
    String name = help.type().getSimpleName();
    Listing<Help.Entry> methods =
        Notebook.table("Methods of " + name, help.methods())
            .column("method", Help.Entry::call)
            .column("gives", Help.Entry::gives);
    List<Display> parts = new ArrayList<>();
    if (!help.about().isEmpty()) {
      parts.add(Display.text(help.about()));
      methods = methods.column("about", Help.Entry::about);
    }
    parts.add(TableDisplay.whole(methods.table()).display(help.methods().size()));
    if (help.type().getName().startsWith("org.farepool.")) {
      String page = help.type().getName().replace('.', '/').replace('$', '.') + ".html";
      parts.add(javadoc(name, page));
    }
    return Display.join(parts);
  }

  /** The picture twice, as JupyterLab and nbconvert give alternative text only to one in HTML. */
  private static Display picture(IChart chart, String htmlType, String text) {
    String png = base64(Figures.png(chart));
    String alt = chart.getTitle().isBlank() ? "A chart" : chart.getTitle();
    if (chart instanceof XYChart xy
        && !xy.getXAxisTitle().isBlank()
        && !xy.getYAxisTitle().isBlank()) {
      alt += ": " + xy.getYAxisTitle() + " against " + xy.getXAxisTitle();
    }
    String html =
        "<img width=\"%s\" alt=\"%s\" src=\"data:image/png;base64,%s\">"
            .formatted(chart.getWidth(), Html.escape(alt).replace("$", "&#36;"), png);
    return new Display(
        Map.of("image/png", png, htmlType, html, "text/plain", text),
        Map.of("image/png", Map.of("width", chart.getWidth(), "alt", alt)));
  }

  static Display of(IChart chart) {
    return picture(chart, "text/html", "Chart: " + chart.getTitle());
  }

  /** The still is Markdown, which JupyterLab ranks below Vega-Lite. HTML would hide the slider. */
  static Display of(Slider slider) {
    return picture(slider.still(), "text/markdown", slider.toString())
        .with("application/vnd.vegalite.v5+json", slider.vegaLite());
  }

  /** The player's still is an image too, for exporters that drop HTML. */
  static Display of(Replay replay) {
    Display player = Display.html(replay.html(), replay.toString());
    Matcher still = Pattern.compile("data:image/png;base64,([^\"]+)").matcher(replay.html());
    return still.find() ? player.with("image/png", still.group(1)) : player;
  }

  /** As HTML, because exporters drop an output of the type image/gif. */
  private static Display of(Animation animation) {
    String text = animation.toString();
    return Display.html(
        "<img alt=\"%s\" src=\"data:image/gif;base64,%s\">"
            .formatted(Html.escape(text), base64(animation.gif())),
        text);
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
