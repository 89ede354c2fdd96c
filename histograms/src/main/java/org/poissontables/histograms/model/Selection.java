package org.poissontables.histograms.model;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Which of a file's histograms a user wants. In a name, {@code *} stands for any text, unless a histogram has that very
 * name. One that is wanted by its exact name is not skipped for a pattern.
 *
 * @param wanted names or patterns; none means all
 * @param skipped names or patterns
 */
public record Selection(List<String> wanted, List<String> skipped) {
    /** Returns the selection of one name, or of all for null. */
    public static Selection of(@Nullable String name) {
        return new Selection(name == null ? List.of() : List.of(name), List.of());
    }

    public boolean isAll() {
        return wanted.isEmpty() && skipped.isEmpty();
    }

    /** Returns the name, if just one is given and is no pattern. It can be found without listing the file. */
    public @Nullable String single() {
        return wanted.size() == 1 && skipped.isEmpty() && !wanted.get(0).contains("*") ? wanted.get(0) : null;
    }

    /**
     * Returns the chosen names, in the order asked for. An exact name is kept though it is not listed, since a file may
     * know it all the same, as ROOT knows {@code name;1}.
     */
    public List<String> among(Collection<String> names, Consumer<String> notes) {
        Set<String> chosen = new LinkedHashSet<>(wanted.isEmpty() ? names : List.of());
        for (String each : wanted) {
            List<String> found = matching(each, names);
            if (found.isEmpty()) {
                throw new IllegalArgumentException("--histogram " + each + " matches none of " + Store.some(names));
            }
            chosen.addAll(found);
        }
        for (String each : skipped) {
            List<String> found = matching(each, names);
            if (found.stream().noneMatch(name -> names.contains(name) || chosen.contains(name))) {
                notes.accept("warning: --skip-histogram " + each + " matches no histogram");
            }
            found.stream()
                    .filter(name -> name.equals(each) || !wanted.contains(name))
                    .forEach(chosen::remove);
        }
        if (chosen.isEmpty() && !names.isEmpty()) {
            throw new IllegalArgumentException("--skip-histogram leaves no histogram");
        }
        return List.copyOf(chosen);
    }

    private static List<String> matching(String pattern, Collection<String> names) {
        if (!pattern.contains("*") || names.contains(pattern)) {
            return List.of(pattern);
        }
        String[] parts = pattern.split("\\*", -1);
        return names.stream().filter(name -> matches(parts, name)).toList();
    }

    /** Each part between two stars is taken at its first place, which leaves the most room for the others. */
    private static boolean matches(String[] parts, String name) {
        int at = name.startsWith(parts[0]) ? parts[0].length() : -1;
        for (int i = 1; i < parts.length - 1 && at >= 0; i++) {
            int found = name.indexOf(parts[i], at);
            at = found < 0 ? -1 : found + parts[i].length();
        }
        return at >= 0 && name.substring(at).endsWith(parts[parts.length - 1]);
    }
}
