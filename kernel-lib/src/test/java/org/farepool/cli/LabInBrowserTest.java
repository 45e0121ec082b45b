package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.farepool.cli.NotebookRunnerTest.cell;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.internal.AtomicFiles;
import org.farepool.plot.Slider;
import org.farepool.plot.SurveyPlots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a newcomer does: {@code ./farepool lab}, move a slider in an untrusted notebook, run cells
 * with no set-up, scrub a replay, press the stop button, ask for help and follow a link to the
 * manual.
 */
@EnabledIfSystemProperty(
    named = "farepool.jupyter",
    matches = "true",
    disabledReason = "needs Jupyter; run ./farepool test")
class LabInBrowserTest {
  private static final String RUN = "[data-command='notebook:run-cell-and-select-next']";
  private static final String STOP = "[data-command='notebook:interrupt-kernel']";

  private static final String PICTURE =
      "document.querySelector('.vega-embed svg image')?.href.baseVal";

  private static final String SHIFT = "\uE008";
  private static final String TAB = "\uE004";
  private static final String END = "\uE010";
  private static final String LEFT = "\uE012";
  private static final String ESCAPE = "\uE00C";

  private static final String NAME = "<img src=x onerror=alert(1)></script>";

  @TempDir Path folder;

  @Test
  void aNewcomerCanExplore() throws Exception {
    Optional<Path> chromium = Programs.find("chromium").or(() -> Programs.find("google-chrome"));
    Optional<Path> chromedriver = Programs.find("chromedriver");
    assumeTrue(
        chromium.isPresent() && chromedriver.isPresent(),
        "needs chromium and chromedriver on the PATH");
    Path project = folder.resolve("my lab");
    writeNotebook(project.resolve("notebooks/check.ipynb"));
    String launcher = Checkout.require("test").root().resolve("farepool").toString();
    ProcessBuilder lab =
        new ProcessBuilder(launcher, "lab", "--no-browser", "--port=0", "--dir=" + project);
    lab.environment().put("JUPYTERLAB_WORKSPACES_DIR", folder.resolve("workspaces").toString());

    try (Server jupyter = new Server(lab, folder.resolve("lab.log"));
        Server driver =
            new Server(
                new ProcessBuilder(chromedriver.get().toString(), "--port=0"),
                folder.resolve("driver.log"))) {
      Matcher address =
          jupyter.await("(http://127\\.0\\.0\\.1:[1-9]\\d*)(/lab\\S*)(\\?token=\\w+)\\s");
      assertThat(address.group(2)).isEqualTo("/lab/tree/notebooks/01-quick-start.ipynb");
      assertThat(Browser.request("GET", address.group(1) + "/api/contents", "").statusCode())
          .as("without the token")
          .isEqualTo(403);
      Browser browser = new Browser(driver, chromium.get(), folder.resolve("profile"));
      try {
        browser.open(address.group(1) + "/lab/tree/notebooks/check.ipynb" + address.group(3));
        jupyter.await("Connecting to kernel");
        useNotebook(browser);
        browser.open(
            address.group(1) + "/lab/workspaces/other/tree/notebooks/10-your-own-dispatcher.ipynb");
        saveUnchanged(browser, project.resolve("notebooks/10-your-own-dispatcher.ipynb"));
        browser.open(address.group(1) + "/static/javadoc/index.html");
        browser.await("document.body.innerText.includes('org.farepool.simulation')");
      } finally {
        keepPicture(browser, "last");
        browser.quit();
      }
    }
  }

  /** No cell sets anything up, and the first has a saved output that nobody has signed. */
  private static void writeNotebook(Path file) {
    var saved = Map.of("application/vnd.vegalite.v5+json", savedSlider().vegaLite());
    var output = Map.of("output_type", "display_data", "metadata", Map.of(), "data", saved);
    NotebookRunnerTest.write(
        file,
        List.of(
            cell(
                """
                var city = City.named("chengdu-like");
                selector("Fleet", List.of(1, 2), "Kind", List.of("a", "<b>"),
                    (n, kind) -> Style.xy(n + kind, "x", "y"))
                """,
                List.of(output)),
            cell(
                """
                var run = Simulation.of(city).policy(Policy.fixed(0.4).withName("%s")).run();
                Replay.of(run, city)
                """
                    .formatted(NAME),
                List.of()),
            cell("while (true) Simulation.of(city).vehicles(400).run();", List.of()),
            cell(
                """
                check(1 > 2, "one is more");
                rows("After the stop", "answer").add(6 * 7)
                """,
                List.of()),
            cell("help(run); help(Simulation.class);", List.of()),
            cell("Simulation.of(city).vehicles(5)", List.of()),
            NotebookRunnerTest.text("[the formats](../docs/formats.md)")));
  }

  private static Slider savedSlider() {
    return Slider.over(
        "Cost", 0, 20, 10, cost -> SurveyPlots.expectedYield(AcceptanceCurve.paper(), (int) cost));
  }

  private static void useNotebook(Browser browser) throws Exception {
    // JupyterLab runs no cell while it connects, and then calls the kernel's state unknown.
    browser.await("/\\| (Idle|Unknown)/.test(document.body.innerText)");
    browser.await("!document.querySelector('#jupyterlab-splash')");
    changePicture(browser, ".vega-bindings input[type=range]");
    browser.evaluate("window.before = " + PICTURE);
    browser.press(LEFT);
    browser.await(PICTURE + "?.startsWith('data:image/png') && window.before !== " + PICTURE);
    keepPicture(browser, "slider");

    runCell(browser, 1);
    changePicture(browser, ".vega-bindings select");

    runCell(browser, 2);
    useReplay(browser);

    runCell(browser, 3);
    browser.await("document.querySelector('.jp-OutputArea progress')");
    browser.click(STOP);
    browser.await("document.body.innerText.includes('| Idle')");

    runCell(browser, 4);
    browser.await("document.querySelector('.jp-OutputArea td')?.textContent === '42'");
    browser.await(
        "document.body.textContent.includes('With yours, this does not hold: one is more')");
    askForHelp(browser);
    browser.click(".jp-MarkdownCell a");
    browser.await("document.querySelector('.jp-MarkdownViewer table')");
    browser.click(".lm-MenuBar-item:last-child");
    browser.await(
        "/farepool Manual\\s+farepool Javadoc/.test(document.querySelector('.lm-Menu')?.innerText)");
    keepPicture(browser, "manual");
    browser.click(".lm-Menu [data-command='docmanager:open']");
    browser.await("document.body.innerText.includes('README.md')");
    assertThat(
            browser
                .evaluate(
                    "performance.getEntriesByType('resource').map(r => r.name)"
                        + ".filter(url => !url.startsWith(location.origin))")
                .list())
        .as("requests to other hosts")
        .isEmpty();
  }

  private static void runCell(Browser browser, int number) throws Exception {
    browser.click(".jp-Notebook .jp-Cell:nth-child(" + number + ") .jp-InputPrompt");
    browser.click(RUN);
  }

  private static void askForHelp(Browser browser) throws Exception {
    runCell(browser, 5);
    browser.await(
        "/Methods of Run[^]*Methods of Simulation[^]*of\\(City city\\)/.test(document.body.textContent)");
    browser.await(
        "document.querySelector('a[href=\"/static/javadoc/org/farepool/simulation/Simulation.html\"]')");
    keepPicture(browser, "help");
    browser.click(".jp-Notebook .jp-Cell:nth-child(6) .cm-content");
    browser.press(END);
    browser.press(SHIFT, TAB);
    browser.await(
        "/Simulation.vehicles\\(int \\w+\\)\\n[A-Z].+\\./.test(document.querySelector('.jp-Tooltip')?.innerText)");
    keepPicture(browser, "shift-tab");
    browser.press(ESCAPE);
  }

  /** A kernel writes its name and versions into the notebook that it connects to. */
  private static void saveUnchanged(Browser browser, Path notebook) throws Exception {
    String before = Files.readString(notebook);
    FileTime copied = Files.getLastModifiedTime(notebook);
    browser.await("/\\| (Idle|Unknown)/.test(document.body.innerText)");
    browser.await("!document.querySelector('#jupyterlab-splash')");
    browser.await("document.querySelector('.lm-TabBar-tab.jp-mod-dirty')");
    for (int tries = 0; tries < 60 && Files.getLastModifiedTime(notebook).equals(copied); tries++) {
      browser.click(".jp-NotebookPanel [data-command='docmanager:save']");
      Thread.sleep(1000);
    }
    assertThat(Files.getLastModifiedTime(notebook)).isGreaterThan(copied);
    assertThat(Files.readString(notebook).lines()).isEqualTo(before.lines().toList());
  }

  private static void changePicture(Browser browser, String control) throws Exception {
    browser.await("document.querySelector('" + control + "') && " + PICTURE);
    browser.evaluate("window.before = " + PICTURE);
    if (control.endsWith("select")) {
      browser.click(control + " option:last-child");
    } else {
      browser.drag(control, 55);
    }
    browser.await(PICTURE + "?.startsWith('data:image/png') && window.before !== " + PICTURE);
  }

  private static void useReplay(Browser browser) throws Exception {
    String clock = "document.querySelector('.farepool-replay .clock')?.textContent";
    String map = "document.querySelector('.farepool-replay canvas').toDataURL()";
    browser.await(clock);
    assertThat(browser.evaluate("document.querySelector('.farepool-replay').innerText").text())
        .startsWith(NAME + " in chengdu-like (synthetic)");
    browser.click(".farepool-replay .zoom-in");
    browser.await(
        """
        (() => {
          const canvas = document.querySelector('.farepool-replay canvas');
          const box = canvas.getBoundingClientRect();
          for (let x = box.width / 4; x < box.width; x += 8) {
            const at = {clientX: box.left + x, clientY: box.top + 280 + (window.row ?? 0)};
            canvas.dispatchEvent(new PointerEvent('pointermove', at));
            if (canvas.nextSibling.innerText.includes('Offer: 40% off')) return true;
          }
          window.row = ((window.row ?? 0) + 16) % 200;
        })()""");
    keepPicture(browser, "replay");

    browser.evaluate("window.before = [" + clock + ", " + map + "]");
    browser.drag(".farepool-replay input[type=range]", -80);
    browser.await(clock + " < window.before[0] && " + map + " !== window.before[1]");
    browser.evaluate("window.before = " + clock);
    browser.click(".farepool-replay .play");
    browser.await(clock + " > window.before");
    browser.click(".farepool-replay .play");
  }

  /** For a person to look at, and to see why the check failed. */
  private static void keepPicture(Browser browser, String name) throws Exception {
    byte[] png = browser.screenshot();
    Path file = Checkout.require("test").target().resolve("browser/" + name + ".png");
    AtomicFiles.write(file, out -> out.write(png));
  }
}
