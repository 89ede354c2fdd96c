package org.poissontables.cli.data;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.RatioColumn;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.MissingValues;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.Sheet;
import org.poissontables.generator.RateRatio;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.options.LevelOption;
import org.poissontables.tables.BundledTable;

/** The two counts, any two exposures and the level of each row of a file. */
final class PairedRows {
    private static final int MAX_LEVELS = 64;

    private final BinCounts bins;
    private final Rows rows;
    private final Pair<Integer> counts;
    private final @Nullable Pair<Integer> exposures;
    private final int levels;
    private final LevelOption level;
    private final Set<ConfidenceLevel> firstLevels = new HashSet<>();
    private @Nullable RatioColumn latest;

    PairedRows(BinCounts bins, @Nullable Pair<Integer> exposures, LevelOption level) {
        this.bins = bins;
        this.exposures = exposures;
        this.level = level;
        rows = bins.rows();
        counts = new Pair<>(bins.column(), bins.secondColumn());
        levels = bins.roles().column(BinCounts.LEVEL_OPTION, Field.LEVEL);
        if (counts.first().equals(counts.second())
                || counts.has(levels)
                || (exposures != null && (counts.has(exposures.first()) || counts.has(exposures.second())))) {
            throw new IllegalArgumentException("a column of counts is chosen twice; choose another");
        }
    }

    BinCounts bins() {
        return bins;
    }

    /** Returns the counts; {@code result} is what a weighted bin cannot have, and {@code more} a further hint. */
    Pair<Long> counts(String result, String more) {
        String hint = "; an " + result + " takes plain counts";
        return new Pair<>(
                bins.showsWeights() ? bins.count(result) : rows.count(counts.first(), hint),
                rows.count(counts.second(), hint + more));
    }

    Pair<Double> exposures(Pair<Double> otherwise) {
        return exposures == null
                ? otherwise
                : new Pair<>(
                        rows.positive(exposures.first(), "exposure"), rows.positive(exposures.second(), "exposure"));
    }

    boolean isUnexposed() {
        return exposures != null
                && (MissingValues.isUnexposed(rows, counts.first(), exposures.first())
                        || MissingValues.isUnexposed(rows, counts.second(), exposures.second()));
    }

    boolean uses(int column) {
        return bins.uses(column) || column == levels || (exposures != null && exposures.has(column));
    }

    ConfidenceLevel level() {
        return levels == Rows.ABSENT ? level.level() : bins.level(levels, this::readLevel);
    }

    private ConfidenceLevel readLevel(String text) {
        ConfidenceLevel own = level.parse(text);
        if (level.hasLevel() && !level.level().equals(own)) {
            throw new IllegalArgumentException("the level " + own + " is not --cl " + level.level() + "; drop one");
        }
        return own;
    }

    /** Returns the lookup for the row's level, or null past so many levels that fitting each would take too long. */
    @Nullable
    RatioColumn column() {
        ConfidenceLevel own = level();
        if (latest == null || !latest.level().equals(own)) {
            if (firstLevels.size() < MAX_LEVELS) {
                firstLevels.add(own);
            }
            latest = firstLevels.contains(own) ? RateRatio.column(BundledTable.open(), own) : null;
        }
        return latest;
    }

    /** Returns the same, and refuses one level too many. */
    RatioColumn requireColumn() {
        RatioColumn column = column();
        if (column == null) {
            throw new IllegalArgumentException("a file may have at most " + MAX_LEVELS + " different levels; split it");
        }
        return column;
    }

    String describeLevel() {
        return levels == Rows.ABSENT ? level.level().toString() : "each row's level";
    }

    /** Says which columns are read, since a guess should not be silent. */
    Heading heading(String what, String more) {
        Heading heading = new Heading()
                .line(what + " at " + describeLevel() + ", counts from " + names(counts)
                        + (exposures == null ? more : ", exposures from " + names(exposures)));
        return levels == Rows.ABSENT ? heading.fact("cl", describeLevel()) : heading;
    }

    private String names(Pair<Integer> pair) {
        return bins.quoted(pair.first()) + " and " + bins.quoted(pair.second());
    }

    /** Copies the row's cells. Those that were read are written as they were understood. */
    void passThrough(Sheet sheet, Pair<Long> read) throws IOException {
        for (int i = 0; i < rows.names().size(); i++) {
            if (counts.has(i)) {
                sheet.whole(i == counts.first() ? read.first() : read.second());
            } else if (exposures != null && exposures.has(i)) {
                sheet.passed(Cells.compact(rows.number(i, "exposure")));
            } else {
                sheet.passed(rows.text(i));
            }
        }
    }
}
