package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer does: {@code ./farepool lab}, run cells, see a plot, press the stop button. */
@EnabledIfSystemProperty(
    named = "farepool.jupyter",
    matches = "true",
    disabledReason = "needs Jupyter; run ./farepool test")
class LabInBrowserTest {
  private static final String RUN = "[data-command='notebook:run-cell-and-select-next']";
  private static final String STOP = "[data-command='notebook:interrupt-kernel']";

  @TempDir Path folder;

  @Test
  void runsCellsShowsAPlotAndStopsALongRun() throws Exception {
    Optional<Path> chromium = Programs.find("chromium").or(() -> Programs.find("google-chrome"));
    Optional<Path> chromedriver = Programs.find("chromedriver");
    assumeTrue(
        chromium.isPresent() && chromedriver.isPresent(),
        "needs chromium and chromedriver on the PATH");
    Path project = folder.resolve("my lab");
    NotebookRunnerTest.write(
        project.resolve("notebooks/check.ipynb"),
        "%classpath ../kernel-lib/target/farepool.jar\n" + NotebookRunnerTest.SET_UP,
        """
        var city = org.farepool.city.City.named("chengdu-like");
        org.farepool.plot.CityPlots.arrivals(city)
        """,
        """
        var simulation = org.farepool.simulation.Simulation.of(city).vehicles(400);
        while (true) simulation.policy(org.farepool.simulation.Policy.rgds()).run();
        """,
        "rows(\"After the stop\", \"answer\").add(6 * 7)");
    String launcher = Checkout.require("test").root().resolve("farepool").toString();
    ProcessBuilder lab =
        new ProcessBuilder(launcher, "lab", "--no-browser", "--port=0", "--dir=" + project);
    lab.environment().put("JUPYTERLAB_WORKSPACES_DIR", folder.resolve("workspaces").toString());

    try (Server jupyter = new Server(lab, folder.resolve("lab.log"));
        Server driver =
            new Server(
                new ProcessBuilder(chromedriver.get().toString(), "--port=0"),
                folder.resolve("driver.log"))) {
      Matcher address = jupyter.await("(http://127\\.0\\.0\\.1:[1-9]\\d*)/lab(\\?token=\\w+)\\s");
      assertThat(Browser.request("GET", address.group(1) + "/api/contents", "").statusCode())
          .as("without the token")
          .isEqualTo(403);
      Browser browser = new Browser(driver, chromium.get(), folder.resolve("profile"));
      try {
        browser.open(address.group(1) + "/lab/tree/check.ipynb" + address.group(2));
        jupyter.await("Connecting to kernel");
        useNotebook(browser);
      } finally {
        browser.quit();
      }
    }
  }

  private static void useNotebook(Browser browser) throws Exception {
    // JupyterLab runs no cell while it connects, and then calls the kernel's state unknown.
    browser.await("/\\| (Idle|Unknown)/.test(document.body.innerText)");
    browser.await("!document.querySelector('#jupyterlab-splash')");
    browser.click(RUN);
    browser.click(RUN);
    browser.await("document.querySelector('.jp-OutputArea img')?.naturalWidth > 1000");

    browser.click(RUN);
    browser.await("document.querySelector('.jp-OutputArea progress')");
    browser.click(STOP);
    browser.await("document.body.innerText.includes('| Idle')");

    browser.click(RUN);
    browser.await("document.querySelector('.jp-OutputArea td')?.innerText === '42'");
    assertThat(
            browser
                .evaluate(
                    "performance.getEntriesByType('resource').map(r => r.name)"
                        + ".filter(url => !url.startsWith(location.origin))")
                .list())
        .as("requests to other hosts")
        .isEmpty();
  }
}
