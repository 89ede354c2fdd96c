package org.poissontables.histograms.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.text.Records.Line;

/** Tells the comments that name a table's columns from those that only happen to have as many parts. */
final class CommentedHeader {
    /** Geant4's ntuples have a line for each column. A spreadsheet may have padded it with delimiters. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)\\s*column\\s+(?:unsigned )?(?:std::)?"
            + "(?:u?(?:char|short|int|long)\\w*|float|double|bool|string|vector<\\S*>)(?:\\[])?"
            + "\\s++(.{1,200}?)[\\s,;|]*+$");

    private static final Pattern PROSE = Pattern.compile("(?i)of|the|every|by|with|for|and|is|are|was|per|.*[:=]");
    private static final Pattern UNIT = Pattern.compile("[(\\[/].*");

    private CommentedHeader() {}

    /** Returns the layout of a table whose comments declare its columns one by one, if they do. */
    static Optional<Layout> declared(List<Line> records, char delimiter) {
        List<String> names = new ArrayList<>();
        int titles = 0;
        int last = 0;
        for (int i = 0; i < records.size(); i++) {
            Line line = records.get(i);
            Matcher declaration = DECLARATION.matcher(line.cells()[0]);
            if (line.isComment() && declaration.matches()) {
                names.add(declaration.group(1));
                last = i;
            } else if (!line.isComment() && names.isEmpty() && !Layout.isAllNumeric(line)) {
                titles++;
            } else if (!line.isComment()) {
                break;
            }
        }
        List<Line> rows = Layout.rowsOf(records.subList(last, records.size()));
        if (names.isEmpty() || rows.isEmpty() || !Layout.hasNumber(rows.get(0))) {
            return Optional.empty();
        }
        long fitting =
                rows.stream().filter(row -> row.cells().length == names.size()).count();
        // The values of a vector have a separator of their own, which may fit as well.
        boolean named = records.stream().anyMatch(line -> line.cells()[0].startsWith("separator " + (int) delimiter));
        Line header = new Line(records.get(last).number(), false, names.toArray(String[]::new));
        return Optional.of(new Layout(delimiter, header, rows, titles, 4.0 * fitting / rows.size() + (named ? 1 : 0)));
    }

    /** Returns whether a comment's parts are a sentence, cut at its spaces or at its commas. */
    static boolean isSentence(Line comment, Predicate<String> isKey) {
        List<String> parts = List.of(comment.cells()).subList(0, Cells.filledWidth(comment.cells()));
        if (parts.stream().anyMatch(PROSE.asMatchPredicate())) {
            return true;
        }
        long phrases = parts.stream()
                .filter(part -> UNIT.matcher(part).replaceFirst("").strip().contains(" "))
                .count();
        return 2 * phrases > parts.size() && parts.stream().noneMatch(isKey.or(CommentedHeader::isKnown));
    }

    private static boolean isKnown(String name) {
        return Roles.isLikelyCount(name) || Arrays.stream(Field.values()).anyMatch(field -> field.isNamed(name));
    }
}
