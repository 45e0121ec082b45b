package org.farepool.plot;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import org.farepool.InputException;

/** The typeface of the charts. */
final class Fonts {
  private Fonts() {}

  /** DejaVu Sans where it is installed, so that figures are the same there; else Java's own. */
  static Font sans(int style, int size) {
    return new Font("DejaVu Sans", style, size);
  }

  /** Refuses in plain words where Java cannot draw text, which XChart would crash on. */
  static void require() {
    try {
      sans(Font.PLAIN, 12).getStringBounds("0", new FontRenderContext(null, true, true));
    } catch (RuntimeException | InternalError | LinkageError e) {
      throw new InputException(
          "Charts need a font, and Java finds none on this machine. Install one and restart the"
              + " kernel; on Debian or Ubuntu: sudo apt install fontconfig fonts-dejavu-core"
              + " libharfbuzz0b.",
          e);
    }
  }
}
