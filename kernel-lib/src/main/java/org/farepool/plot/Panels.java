package org.farepool.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.Collectors;
import org.knowm.xchart.internal.chartpart.IChart;

/** Charts of equal size in rows. */
record Panels(List<IChart> charts, int columns, int panelWidth, int panelHeight) implements IChart {
  @Override
  public void paint(Graphics2D g, int width, int height) {
    g.setColor(Color.WHITE);
    g.fill(new Rectangle(width, height));
    int across = width / columns;
    int down = height / rows();
    for (int i = 0; i < charts.size(); i++) {
      Graphics2D panel = (Graphics2D) g.create();
      panel.translate(i % columns * across, i / columns * down);
      charts.get(i).paint(panel, across, down);
      panel.dispose();
    }
  }

  @Override
  public int getWidth() {
    return columns * panelWidth;
  }

  @Override
  public int getHeight() {
    return rows() * panelHeight;
  }

  @Override
  public String getTitle() {
    return charts.stream().map(IChart::getTitle).collect(Collectors.joining("; "));
  }

  private int rows() {
    return (charts.size() + columns - 1) / columns;
  }
}
