package org.farepool.plot;

import java.awt.Graphics2D;
import java.util.function.Consumer;

/** What a picture format needs of a chart: its size in pixels, and a way to paint it. */
record Drawing(int width, int height, Consumer<Graphics2D> painter) {
  void paint(Graphics2D g) {
    Fonts.require();
    painter.accept(g);
  }
}
