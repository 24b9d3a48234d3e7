package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.DenseVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queue limits and short abandons in the steady queue. */
class SteadyRulesTest {
    private static Staffing limited(long places) {
        return Staffing.create().withRules(QueueRules.NONE.withQueueLimit(places));
    }

    @Test
    void limitedLinesGiveThePublishedValues() {
        assertThat(limited(8).performance(40, 3, new Rates(20, 0, 0, 0), 0).blockedProbability())
                .isCloseTo(0.00585, within(5e-6));
        assertThat(limited(0)
                        .level(158.33, new Rates(1, 0, 0, 0), Targets.blocked(0.03), Method.EXACT)
                        .servers())
                .isEqualTo(168);
    }

    @ParameterizedTest
    @CsvSource({"0, 27", "5, 26", "20, 25"})
    void shortAbandonsSaveServers(double seconds, long servers) {
        Staffing staffing = Staffing.create().withRules(QueueRules.NONE.withShortAbandon(seconds / 3600));
        Targets targets = Targets.serviceLevel(0.8, 20 / 3600.0);
        assertThat(staffing.level(400, new Rates(15, 60, 0, 0), targets, Method.EXACT)
                        .servers())
                .isEqualTo(servers);
    }

    /** Against the generator in Laguerre polynomials, solved whole, and a tagged caller followed in small steps. */
    @ParameterizedTest
    @CsvSource({
        "4, 5, 0, 0, 1.5", "4, 5, 3, 0, 1.5", "6, 3, 6, 0, 1.5", "4, 4, 5, 0, 1", "4, 3, 4, 0.7, 1.5",
        "9, 2, 7, 3, 1", "4, 0, 3, 0.7, 1.5", "30, 2, 20, 0, 1", "4, 3, 4, 0.7, 0", "5, 5, 9, 0, 0"
    })
    void agreesWithADenseSolve(double alpha, int servers, int places, double theta, double sigma) {
        double wait = 0.4;
        double brief = 0.25;
        double[][] law = denseLaw(alpha, servers, places, theta, sigma);
        double[][] byWait = fates(servers, places, theta, wait);
        double[][] byBrief = fates(servers, places, theta, brief);
        double blocked = law[1][servers + places];
        double delayed = blocked;
        double late = blocked;
        double answered = 0;
        double gone = 0;
        double queue = 0;
        double busy = 0;
        for (int k = 0; k <= servers + places; k++) {
            queue += Math.max(0, k - servers) * law[0][k];
            busy += Math.min(k, servers) * law[0][k];
            if (k >= servers && k < servers + places) {
                delayed += law[1][k];
                answered += law[1][k] * byWait[0][k - servers];
                gone += law[1][k] * byBrief[1][k - servers];
                late += law[1][k] * byWait[2][k - servers];
            }
        }
        Performance got = Staffing.create()
                .withRules(QueueRules.NONE.withQueueLimit(places).withShortAbandon(brief / 2))
                .performance(2 * alpha, servers, new Rates(2, 2 * theta, 2, 2 * sigma), wait / 2);
        assertThat(new double[] {
                    got.blockedProbability(),
                    got.delayProbability(),
                    got.tailProbability(),
                    got.serviceLevel(),
                    2 * got.meanWait(),
                    got.abandonProbability(),
                    got.occupancy()
                })
                .containsExactly(
                        new double[] {
                            blocked,
                            delayed,
                            late,
                            (1 - delayed + answered) / (1 - gone),
                            queue / alpha,
                            theta * queue / alpha,
                            busy / Math.max(1, servers)
                        },
                        within(2e-6));
    }

    @ParameterizedTest
    @CsvSource({"0, 1000000", "0, 700", "0.05, 1000000", "0.5, 200"})
    void aDistantLimitChangesNothing(double theta, long places) {
        Rates rates = new Rates(1, theta, 1, 2);
        Performance free = Staffing.create().performance(100, 110, rates, 0.1);
        Performance got = limited(places).performance(100, 110, rates, 0.1);
        for (Targets.Kind kind : Targets.Kind.values()) {
            assertThat(got.of(kind)).as("%s", kind).isCloseTo(free.of(kind), within(2e-6));
        }
    }

    @Test
    void anOverloadedQueueBlocksItsSurplus() {
        Performance got = limited(2000).performance(100, 60, new Rates(1, 0, 1, 2), 0.1);
        assertThat(got.blockedProbability()).isCloseTo(0.4, within(1e-6));
        assertThat(got.meanWait()).isBetween(19.9, 20.0);
    }

    @Test
    void levelsAreTheLeastWhateverWasAskedBefore() {
        Staffing free = Staffing.create();
        Staffing lines = free.withRules(QueueRules.NONE.withQueueLimit(2));
        Rates rates = new Rates(1, 0, 1, 1);
        Targets targets = Targets.delay(0.7);
        for (int i = 0; i < 20; i++) {
            assertThat(free.level(20 + i / 10.0, rates, targets, Method.EXACT).servers())
                    .isGreaterThan(20);
        }
        long level = lines.level(20, rates, targets, Method.EXACT).servers();
        assertThat(level).isLessThan(20);
        assertThat(lines.performance(20, level, rates, 0).delayProbability()).isLessThan(0.7);
        assertThat(lines.performance(20, level - 1, rates, 0).delayProbability())
                .isGreaterThan(0.7);
    }

    @Test
    void largeSystemMethodsRefuseTheRules() {
        Rates rates = new Rates(1, 0, 1, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> limited(3).level(20, rates, Targets.delay(0.3), Method.SRS))
                .withMessageContaining("srs takes no queue limit");
        assertThat(MethodComparison.of(limited(3), 20, rates, Targets.delay(0.3), 0)
                        .results())
                .extracting(MethodComparison.MethodResult::method)
                .containsExactly(Method.EXACT, Method.ERLANG);
    }

    /** The head count's law over time, and as arrivals see it, at μ = κ = 1. */
    private static double[][] denseLaw(double alpha, int servers, int places, double theta, double sigma) {
        int modes = sigma == 0 ? 1 : 16;
        int top = servers + places;
        double scale = sigma * sigma / 2;
        DenseMatrix rate = new DenseMatrix(modes, modes);
        for (int m = 0; m < modes; m++) {
            rate.set(m, m, alpha + 2 * m * scale);
            if (m > 0) {
                rate.set(m, m - 1, Math.sqrt(m * scale * (alpha + (m - 1) * scale)));
                rate.set(m - 1, m, rate.get(m, m - 1));
            }
        }
        int size = (top + 1) * modes;
        DenseMatrix balance = new DenseMatrix(size, size);
        for (int k = 0; k <= top; k++) {
            double leaving = Math.min(k, servers) + theta * Math.max(0, k - servers);
            for (int m = 0; m < modes; m++) {
                int from = k * modes + m;
                balance.add(from, from, -leaving - m);
                if (k > 0) {
                    balance.add(from - modes, from, leaving);
                }
                for (int n = 0; k < top && n < modes; n++) {
                    balance.add(k * modes + n, from, -rate.get(n, m));
                    balance.add((k + 1) * modes + n, from, rate.get(n, m));
                }
            }
            balance.add(0, k * modes, 1);
        }
        DenseVector total = new DenseVector(size);
        total.set(0, 1);
        DenseVector p = new DenseVector(size);
        balance.solve(total, p);
        double[][] law = new double[2][top + 1];
        for (int k = 0; k <= top; k++) {
            law[0][k] = p.get(k * modes);
            for (int m = 0; m < modes; m++) {
                law[1][k] += rate.get(0, m) * p.get(k * modes + m) / alpha;
            }
        }
        return law;
    }

    /** By the number ahead, the chances by this time of being answered, of giving up, and of a longer offered wait. */
    private static double[][] fates(int servers, int places, double theta, double time) {
        int steps = 400_000;
        double step = time / steps;
        double[][] fates = new double[3][places];
        Arrays.fill(fates[2], 1);
        for (int i = 0; i < steps; i++) {
            for (int j = places - 1; j >= 0; j--) {
                double advance = servers + j * theta;
                fates[0][j] += step * (advance * (j == 0 ? 1 : fates[0][j - 1]) - (advance + theta) * fates[0][j]);
                fates[1][j] +=
                        step * (advance * (j == 0 ? 0 : fates[1][j - 1]) + theta - (advance + theta) * fates[1][j]);
                fates[2][j] += step * advance * ((j == 0 ? 0 : fates[2][j - 1]) - fates[2][j]);
            }
        }
        return fates;
    }
}
