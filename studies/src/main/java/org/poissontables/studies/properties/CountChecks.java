package org.poissontables.studies.properties;

import static org.poissontables.studies.properties.Subject.fail;
import static org.poissontables.studies.properties.Subject.pass;
import static org.poissontables.studies.properties.Subject.text;

import java.util.function.BiPredicate;
import java.util.function.Function;
import org.poissontables.Interval;
import org.poissontables.studies.Coverage;
import org.poissontables.studies.IntervalRule;
import org.poissontables.studies.properties.Property.Finding;

/** The checks at one level. */
final class CountChecks {
    private static final double LAST_THETA = 100;
    /** What rounding the ends to doubles can cost. */
    private static final double ROUNDING = 1e-11;

    private CountChecks() {}

    static Finding exact(Subject subject) {
        Coverage.WorstCase worst =
                Coverage.of(subject.method(), subject.level(), subject.b()).worst(0, LAST_THETA);
        String found = text(worst.coverage()) + " beside theta = " + text(worst.theta());
        return worst.miss() <= subject.level().alpha() * (1 + ROUNDING)
                ? pass("every theta from 0 to " + text(LAST_THETA) + " at " + subject.level()
                        + "; the least coverage is " + found)
                : fail("at " + subject.level() + " the coverage falls to " + found + " (a miss "
                        + text(worst.miss() / subject.level().alpha(), 4) + " times as likely as allowed)");
    }

    static Finding ordered(Subject subject, boolean strictly) {
        return eachStep(
                subject,
                Subject::text,
                (before, after) -> strictly
                        ? before.lower() < after.lower() && before.upper() < after.upper()
                        : before.lower() <= after.lower() && before.upper() <= after.upper());
    }

    static Finding lengthMonotone(Subject subject) {
        return eachStep(
                subject,
                interval -> "length " + text(interval.length(), 8),
                (before, after) -> after.length() >= before.length() - ROUNDING);
    }

    private static Finding eachStep(
            Subject subject, Function<Interval, String> describe, BiPredicate<Interval, Interval> fine) {
        IntervalRule rule = IntervalRule.of(subject.method(), subject.level(), subject.b());
        for (long n = 0; n < subject.lastCount(); n++) {
            if (!fine.test(rule.interval(n), rule.interval(n + 1))) {
                return fail("at " + subject.level() + ", n = " + n + " has " + describe.apply(rule.interval(n))
                        + " and n = " + (n + 1) + " has " + describe.apply(rule.interval(n + 1)));
            }
        }
        return pass("n = 0 to " + subject.lastCount() + " at " + subject.level());
    }
}
