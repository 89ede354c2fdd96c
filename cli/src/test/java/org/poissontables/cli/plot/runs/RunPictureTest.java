package org.poissontables.cli.plot.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.poissontables.cli.input.Place;
import org.poissontables.cli.plot.runs.RunPicture.Axis;
import org.poissontables.cli.plot.runs.RunPicture.Span;

class RunPictureTest {
    private static Axis channels(int size) {
        return new Axis("channel", size, bin -> new Place(Integer.toString(bin), Double.NaN, Double.NaN));
    }

    private static RunPicture.Bins bins(IntToLongFunction counts, IntToDoubleFunction means) {
        return new RunPicture.Bins() {
            @Override
            public long count(int bin) {
                return counts.applyAsLong(bin);
            }

            @Override
            public double expected(int bin) {
                return means.applyAsDouble(bin);
            }
        };
    }

    private static BufferedImage image(RunPicture picture) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(picture.figure(false).render(false)));
    }

    /** Returns the box around what a mark changes, above the legend and left of a map's key. */
    private static Rectangle changed(BufferedImage plain, BufferedImage marked) {
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int x = 0; x < 1560; x++) {
            for (int y = 0; y < 780; y++) {
                if (plain.getRGB(x, y) != marked.getRGB(x, y)) {
                    box.add(x, y);
                }
            }
        }
        return box;
    }

    @Test
    void faintBinsAreJoinedBetweenEdgesOutliersAndMasks() {
        BitSet outliers = new BitSet();
        outliers.set(3000);
        RunPicture.Bins bins = bins(bin -> bin % 2, bin -> bin == 17 ? Double.NaN : 0.5);
        JoinedBins joined = new JoinedBins(channels(4096), bins, outliers, List.of(new Span(1001, 1502)));
        List<Span> spans = joined.spans();
        assertThat(spans).hasSizeBetween(40, 100).contains(new Span(3000, 3000), new Span(0, 16));
        assertThat(spans.stream().mapToInt(Span::width).sum()).isEqualTo(4095);
        assertThat(spans.get(joined.indexOf(1001)).first()).isEqualTo(1001);
        assertThat(spans.get(joined.indexOf(1502)).last()).isEqualTo(1502);
        assertThat(joined.mean(new Span(100, 199)).estimate()).isEqualTo(0.5);
        assertThat(joined.mean(new Span(100, 199)).upper()).isCloseTo(0.5812, within(1e-4));
        assertThat(joined.legend()).isEqualTo("run, up to 85 bins joined");
        assertThat(joined.place(new Span(100, 199))).isEqualTo(new Place("100", 99.5, 199.5));
    }

    @Test
    void fewBinsAndBinsInNoOrderAreNotJoined() {
        RunPicture.Bins faint = bins(bin -> 1, bin -> 1);
        for (Axis axis : List.of(
                channels(200),
                new Axis("name", 999, bin -> new Place("pmt" + bin, Double.NaN, Double.NaN)),
                new Axis("channel", 999, bin -> new Place("" + (999 - bin), Double.NaN, Double.NaN)))) {
            assertThat(new JoinedBins(axis, faint, new BitSet(), List.of()).spans())
                    .hasSize(axis.size());
        }
    }

    @Test
    void marksAreDrawnWhereTheirBinsAre() throws IOException {
        RunPicture.Bins flat = bins(bin -> 9, bin -> 9);
        List<Axis> line = List.of(channels(100));
        BufferedImage plain = image(new RunPicture("", line, flat));
        Rectangle ring = changed(plain, image(new RunPicture("", line, flat).ring(30)));
        Rectangle shade = changed(plain, image(new RunPicture("", line, flat).region(20, 40)));
        assertThat(ring.width).isBetween(28, 36);
        assertThat(shade.width).isBetween(300, 370);
        assertThat(ring.getCenterX()).isCloseTo(shade.getCenterX(), within(2.0));

        List<Axis> plane = List.of(channels(100), channels(50));
        plain = image(new RunPicture("", plane, flat));
        ring = changed(plain, image(new RunPicture("", plane, flat).ring(30 * 50 + 40)));
        Rectangle outline = changed(plain, image(new RunPicture("", plane, flat).region(20 * 50 + 38, 40 * 50 + 42)));
        assertThat(outline.width).isBetween(280, 320);
        assertThat(outline.height).isBetween(110, 140);
        assertThat(ring.getCenterX()).isCloseTo(outline.getCenterX(), within(2.0));
        assertThat(ring.getCenterY()).isCloseTo(outline.getCenterY(), within(2.0));
    }
}
