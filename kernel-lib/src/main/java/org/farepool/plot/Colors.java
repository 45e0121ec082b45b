package org.farepool.plot;

import java.awt.Color;
import java.util.List;
import java.util.Locale;

/** The palette of Okabe and Ito, which colour-blind readers can tell apart, and its uses. */
public final class Colors {
  public static final Color BLUE = new Color(0x0072B2);
  public static final Color ORANGE = new Color(0xE69F00);
  public static final Color GREEN = new Color(0x009E73);
  public static final Color VERMILION = new Color(0xD55E00);
  public static final Color PURPLE = new Color(0xCC79A7);
  public static final Color SKY = new Color(0x56B4E9);

  /** Near black, for text and for what is exact. */
  public static final Color INK = new Color(0x222222);

  /** For baselines and references. */
  public static final Color GREY = new Color(0x858585);

  /** For roads and other background. */
  public static final Color PALE = new Color(0xC9CDD2);

  private static final Color WINE = new Color(0x882255);
  private static final List<Color> SERIES =
      List.of(BLUE, ORANGE, GREEN, VERMILION, PURPLE, SKY, INK, GREY);

  private Colors() {}

  /** The colour of the series with this index; the eight colours repeat. */
  public static Color series(int index) {
    return SERIES.get(Math.floorMod(index, SERIES.size()));
  }

  /**
   * The one colour of a policy or pricing method, such as {@code rgds} or {@code fixed:0.3}. A
   * fixed discount with lookahead matching, such as {@code lookahead:0.3}, has its own, and all
   * unknown names share one.
   */
  public static Color policy(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.contains("fixed")) {
      return lower.contains("lookahead") ? PURPLE : GREY;
    }
    if (lower.startsWith("lookahead:")) {
      return PURPLE;
    }
    return switch (lower.split("[^a-z-]", 2)[0]) {
      case "rins" -> ORANGE;
      case "rgds" -> BLUE;
      case "ascent" -> GREEN;
      case "lookahead" -> VERMILION;
      case "trained" -> GREEN.darker();
      case "rp" -> WINE;
      case "rp-co" -> SKY;
      case "sp" -> INK;
      default -> new Color(0x999933);
    };
  }

  /** The colour with an opacity from 0 to 1. */
  public static Color translucent(Color color, double opacity) {
    return new Color(
        color.getRed(), color.getGreen(), color.getBlue(), (int) Math.round(255 * opacity));
  }
}
