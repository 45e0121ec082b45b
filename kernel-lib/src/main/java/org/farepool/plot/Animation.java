package org.farepool.plot;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.farepool.InputException;
import org.farepool.internal.Interrupts;
import org.knowm.xchart.internal.chartpart.IChart;

/** Charts shown one after another for ever, as a GIF. A notebook plays it inline. */
public final class Animation {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private final String title;
  private final byte[] gif;

  private Animation(String title, byte[] gif) {
    this.title = title;
    this.gif = gif;
  }

  /** Paints the frames, which should share one size and the same axis limits. */
  public static Animation of(List<? extends IChart> frames, Duration perFrame) {
    if (frames.isEmpty()) {
      throw new InputException("An animation needs at least one frame.");
    }
    Fonts.warnOfMissingLetters(frames);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (int i = 0; i < frames.size(); i++) {
        Interrupts.check();
        BufferedImage image = Raster.of(frames.get(i), 1);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        metadata.mergeTree(FORMAT, timing(perFrame, i == 0));
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
      }
      writer.endWriteSequence();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return new Animation(frames.get(0).getTitle(), bytes.toByteArray());
  }

  /** The bytes of the GIF file. */
  public byte[] gif() {
    return gif.clone();
  }

  @Override
  public String toString() {
    return "Animation: " + title;
  }

  private static IIOMetadataNode timing(Duration perFrame, boolean first) {
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", Long.toString(Math.max(2, perFrame.toMillis() / 10)));
    root.appendChild(control);
    if (first) {
      IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    return root;
  }
}
