package org.farepool.notebook;

import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.farepool.notebook.internal.Display;
import org.farepool.notebook.internal.Kernel;
import org.farepool.plot.Animation;
import org.farepool.plot.Figures;
import org.farepool.plot.Replay;
import org.farepool.plot.Slider;
import org.farepool.plot.internal.Html;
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
    kernel.register(Replay.class, replay -> Display.html(replay.html(), replay.toString()));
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

  private static Display of(IChart chart) {
    return new Display(
        Map.of("image/png", base64(Figures.png(chart)), "text/plain", "Chart: " + chart.getTitle()),
        Map.of("image/png", Map.of("width", chart.getWidth())));
  }

  static Display of(Slider slider) {
    Display still = of(slider.still());
    Map<String, Object> forms = new HashMap<>(still.data());
    forms.put("application/vnd.vegalite.v5+json", slider.vegaLite());
    forms.put("text/plain", slider.toString());
    return new Display(forms, still.metadata());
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
