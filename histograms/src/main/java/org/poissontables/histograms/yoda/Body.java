package org.poissontables.histograms.yoda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Lines;

/** The numbers of one YODA histogram, taken a line at a time. */
interface Body {
    void add(String line);

    /** Returns the histogram, or null if its bins form no grid. */
    @Nullable
    Bins finish(String name, String type);

    /** Returns the words of a row of numbers, which must be complete. */
    static List<String> row(Lines lines, String line, int width) {
        List<String> words = Lines.words(line);
        if (words.size() != width) {
            throw lines.refusal("a bin has " + words.size() + " numbers where " + width + " belong");
        }
        return words;
    }

    /** Returns how many sums a bin has: two of weights, two for each axis, one for each pair, and the entries. */
    static int sums(int axes) {
        return 2 + 2 * axes + axes * (axes - 1) / 2 + 1;
    }

    /** Returns the remark, if any, that YODA's usual seven digits have rounded a count. */
    static List<String> remarks(double[] sumw, double[] sumw2) {
        List<String> remarks = new ArrayList<>();
        if (Arrays.equals(sumw, sumw2) && Arrays.stream(sumw).anyMatch(count -> count > 1e7 && count % 10 == 0)) {
            remarks.add("YODA usually keeps 7 digits, so its counts above 10^7 may be rounded");
        }
        return remarks;
    }
}
