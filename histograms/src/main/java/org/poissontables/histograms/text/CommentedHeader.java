package org.poissontables.histograms.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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

    /** Returns the names that the comments above the first row declare one by one, at the last of their lines. */
    static Optional<Line> declared(List<Line> records) {
        List<Line> declarations = records.stream()
                .takeWhile(Line::isComment)
                .filter(line -> DECLARATION.matcher(line.cells()[0]).matches())
                .toList();
        String[] names = declarations.stream()
                .map(line -> DECLARATION.matcher(line.cells()[0]).replaceFirst("$1"))
                .toArray(String[]::new);
        return declarations.stream()
                .reduce((earlier, later) -> later)
                .map(last -> new Line(last.number(), false, names));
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
