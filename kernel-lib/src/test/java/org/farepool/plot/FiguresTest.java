package org.farepool.plot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.farepool.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.IChart;

class FiguresTest {
  private static final double[] X = {0, 1, 2};

  @TempDir Path folder;

  @Test
  void savesTheSameBytesEachTime() throws Exception {
    Figures.save(Figures.grid(2, 400, 300, List.of(lines(), heat())), folder.resolve("new/a"));
    Figures.save(Figures.grid(2, 400, 300, List.of(lines(), heat())), folder.resolve("b"));

    assertThat(folder.resolve("new/a.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
    assertThat(folder.resolve("new/a.svg")).hasSameBinaryContentAs(folder.resolve("b.svg"));
    assertThat(ImageIO.read(folder.resolve("b.png").toFile()).getWidth()).isEqualTo(1600);
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("b.svg").toFile());
    assertThat(svg.getDocumentElement().getAttribute("width")).isEqualTo("800");
  }

  @Test
  void anEndingChoosesOneFormat() {
    Figures.save(lines(), folder.resolve("only.svg"));
    assertThat(folder.toFile().list()).containsExactly("only.svg");
  }

  @Test
  void anEndingThatCannotBeWrittenIsRefusedAndOtherDotsAreNoEnding() {
    assertThatThrownBy(() -> Figures.save(lines(), folder.resolve("photo.jpg")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("photo.jpg", ".pdf, .svg or .png");
    Figures.save(lines(), folder.resolve("fixed-0.3"));
    Figures.save(lines(), folder.resolve("a.PDF"));
    Figures.save(lines(), folder.resolve("b.rgds"));
    assertThat(folder.toFile().list())
        .containsOnly("fixed-0.3.png", "fixed-0.3.svg", "a.PDF", "b.rgds.png", "b.rgds.svg");
  }

  /** Poppler draws the PDF, and Java the PNG. Blocks of pixels hide their different smoothing. */
  @Test
  void aPdfShowsWhatThePngShows() throws Exception {
    IChart grid = Figures.grid(2, 400, 300, List.of(lines(), heat()));
    Figures.save(grid, folder.resolve("grid.pdf"));
    assertThat(folder.resolve("grid.pdf"))
        .content(ISO_8859_1)
        .startsWith("%PDF")
        .doesNotContain("/Subtype /Image");
    var poppler =
        new ProcessBuilder("pdftoppm", "-r", "192", "-png", "-singlefile", "grid.pdf", "drawn");
    try {
      assertThat(poppler.directory(folder.toFile()).start().waitFor()).isZero();
    } catch (IOException missing) {
      abort("needs pdftoppm on the PATH");
    }
    BufferedImage drawn = ImageIO.read(folder.resolve("drawn.png").toFile());
    BufferedImage expected = image(grid);
    for (int y = 0; y < expected.getHeight(); y += 20) {
      for (int x = 0; x < expected.getWidth(); x += 20) {
        assertThat(green(drawn, x, y))
            .as("at %d, %d", x, y)
            .isCloseTo(green(expected, x, y), within(20.0));
      }
    }
  }

  private static double green(BufferedImage image, int x, int y) {
    return Arrays.stream(image.getRGB(x, y, 20, 20, null, 0, 20))
        .map(rgb -> (rgb >> 8) & 0xFF)
        .average()
        .orElseThrow();
  }

  @Test
  void paintingLeavesALayeredChartAsItWas() {
    LayeredChart chart = heat();
    byte[] first = Figures.png(chart);
    assertThat(Figures.png(chart)).isEqualTo(first);
    assertThat(chart.getStyler().getXAxisMin()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"700,300", "300,600"})
  void aSquareKilometreIsSquareOnAnyMap(int width, int height) throws IOException {
    LayeredChart map = Style.map("Map", width, height);
    ColorScale scale = ColorScale.of("", 0, 1);
    map.cells(new double[] {3}, new double[] {1}, new double[][] {{1}}, scale);
    map.segments("", List.of(new double[] {0, 0, 5, -2}), Colors.PALE, 1);

    BufferedImage image = image(map);
    Rectangle cell =
        boundsOf(scale.color(1), image.getSubimage(0, 0, 2 * (width - ColorBar.WIDTH), 2 * height));
    assertThat(cell.width).isGreaterThan(30).isCloseTo(cell.height, within(2));
  }

  @Test
  void layersAndSeriesShareTheirCoordinates() throws IOException {
    LayeredChart map = Style.map("Map");
    map.segments("", List.of(new double[] {0, 0, 9, 4}), Colors.PALE, 1);
    map.dots("", new double[] {7}, new double[] {1}, Colors.GREEN, 30);
    Style.points(map, "p", new double[] {7}, new double[] {1}, Colors.BLUE).setShowInLegend(false);

    Rectangle dot = boundsOf(Colors.GREEN, image(map));
    Rectangle marker = boundsOf(Colors.BLUE, image(map));
    assertThat(marker.width).isPositive();
    assertThat(marker.getCenterX()).isCloseTo(dot.getCenterX(), within(2.0));
    assertThat(marker.getCenterY()).isCloseTo(dot.getCenterY(), within(2.0));
  }

  @Test
  void anAnimationHoldsEveryFrame() throws IOException {
    byte[] gif = Animation.of(List.of(heat(), heat(), heat()), Duration.ofMillis(200)).gif();
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));
    assertThat(reader.getNumImages(true)).isEqualTo(3);
  }

  @Test
  void eachPolicyHasItsOwnColour() {
    assertThat(
            Stream.of(
                    "fixed:0.3",
                    "lookahead:0.3",
                    "rins",
                    "rgds",
                    "ascent",
                    "lookahead",
                    "rp",
                    "rp-co",
                    "sp",
                    "mine")
                .map(Colors::policy))
        .doesNotHaveDuplicates();
    assertThat(Colors.policy("fixed:0.2")).isEqualTo(Colors.policy("fixed:0.5"));
    assertThat(Colors.policy("RGDS")).isEqualTo(Colors.policy("rgds"));
  }

  @Test
  void refusesAHeatMapOfTheWrongShape() {
    assertThatThrownBy(
            () -> Style.heatMap("t", "x", "y", X, X, new double[2][3], ColorScale.of("v", 0, 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3 x and 3 y");
  }

  private static XYChart lines() {
    XYChart chart = Style.xy("Lines <&>", "θ", "€");
    Style.band(chart, "band", X, X, new double[] {1, Double.NaN, 4}, Colors.BLUE);
    Style.intervals(chart, "mean", X, X, X, Colors.ORANGE);
    return chart;
  }

  private static LayeredChart heat() {
    double[][] values = {{0, 1, 2}, {3, Double.NaN, 5}, {6, 7, 8}};
    return Style.heatMap("Heat", "x", "y", X, X, values, ColorScale.covering("v", values));
  }

  private static BufferedImage image(IChart chart) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Figures.png(chart)));
  }

  private static Rectangle boundsOf(Color color, BufferedImage image) {
    Rectangle bounds = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRGB(x, y) == color.getRGB()) {
          bounds.add(x, y);
        }
      }
    }
    return bounds;
  }
}
