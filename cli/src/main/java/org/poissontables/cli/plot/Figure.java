package org.poissontables.cli.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.poissontables.cli.output.Destination;

/** A picture of one or more charts, which can be written as PNG or SVG. */
public final class Figure {
    private static final int PIXELS_PER_POINT = 2;

    private final int width;
    private final int height;
    private final Consumer<Graphics2D> painter;

    Figure(int width, int height, Consumer<Graphics2D> painter) {
        this.width = width;
        this.height = height;
        this.painter = painter;
    }

    public int width() {
        return width;
    }

    static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Writes it in the format that the file's name implies. */
    public void save(Path file) throws IOException {
        Destination.save(file, render(hasExtension(file, ".svg")));
    }

    public byte[] render(boolean svg) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            if (svg) {
                VectorGraphics2D graphics = new VectorGraphics2D();
                paint(graphics);
                new SVGProcessor()
                        .getDocument(graphics.getCommands(), new PageSize(0, 0, width, height))
                        .writeTo(bytes);
            } else {
                BufferedImage image = new BufferedImage(
                        PIXELS_PER_POINT * width, PIXELS_PER_POINT * height, BufferedImage.TYPE_INT_RGB);
                Graphics2D graphics = image.createGraphics();
                graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
                paint(graphics);
                graphics.dispose();
                ImageIO.write(image, "png", bytes);
            }
        } catch (LinkageError | InternalError e) {
            throw new IOException(
                    "this Java cannot draw text; install fontconfig, a font, and a JDK that is not headless (" + e
                            + ")",
                    e);
        }
        return bytes.toByteArray();
    }

    private void paint(Graphics2D graphics) {
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        painter.accept(graphics);
    }
}
