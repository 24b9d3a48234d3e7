package org.cirstaff.staffing.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradedLevelsTest {
    private static final int MODES = 10;

    /** An ordinary queue, a sharp rise of the waiting-time probability, an overload, and a small bursty load. */
    @ParameterizedTest
    @CsvSource({"150,165,0.008,1,0.08", "2000,2050,0.002,25,1", "400,250,1,2,20", "2,5,0.01,10,0"})
    void theErrorCoversTheDistanceToASolveOfEveryLevel(
            double erlangs, long servers, double kappa, double scale, double threshold) {
        OfferedLoad load = new OfferedLoad(erlangs, 0.02, kappa, scale, 1);
        NearbyStaffing near = new NearbyStaffing(load, servers, 21, new double[] {threshold});
        StaffedChain chain = near.chain(servers);
        StaffedChain.Refined graded = chain.refine(MODES, chain.coarse(MODES), next -> next.error() < 1e-6);

        WaitProbabilities waits = new WaitProbabilities(servers, 0.02, threshold, chain.window.high() - servers);
        LevelSweep busy = BusyLevels.oneByOne(load, near.modes.modes(MODES), servers, chain.window, List.of(waits));
        SteadyState whole = near.modes.join(MODES, servers, chain.window, busy);
        assertThat(graded.error()).isPositive();
        assertThat(graded.state().distance(whole)).isLessThan(graded.error());
    }
}
