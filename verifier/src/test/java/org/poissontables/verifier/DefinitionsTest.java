package org.poissontables.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.verifier.definition.EndpointError;

class DefinitionsTest {
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CUT_LIKELIHOOD_RATIO")
    void endsAreWithinOneUlpOfTheDefinitionAtFiftyDigits(Method method) {
        Random random = new Random(method.id().hashCode());
        for (long n : new long[] {0, 1, 2, 9, 33, 49, 50, 140, 1001, 1100}) {
            ConfidenceLevel level = n == 1100
                    ? ConfidenceLevel.sigma(7)
                    : random.nextBoolean()
                            ? ConfidenceLevel.sigma(random.nextDouble(0.13, 7))
                            : ConfidenceLevel.of(random.nextDouble(0.1, 0.999));
            double b = method.subtractsBackground() ? 0 : random.nextDouble(1.3 * n + 5);
            Interval interval = IntervalSolver.of(method, level).interval(n, b);
            assertThat(EndpointError.of(method, level.alpha(), b, n, false, interval.lower()))
                    .as("%s, n %d, b %s", level, n, b)
                    .isLessThan(1);
            assertThat(EndpointError.of(method, level.alpha(), b, n, true, interval.upper()))
                    .as("%s, n %d, b %s", level, n, b)
                    .isLessThan(1);
            if (Double.isFinite(interval.upper())) {
                double wrong = interval.upper() + 3 * EndpointError.unit(method, n, b, interval.upper()) + 1e-300;
                assertThat(EndpointError.of(method, level.alpha(), b, n, true, wrong))
                        .isGreaterThan(1);
            }
        }
    }
}
