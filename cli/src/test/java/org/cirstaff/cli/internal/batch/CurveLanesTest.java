package org.cirstaff.cli.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveLanesTest {
    /** The lanes of a hundred loads on each of a hundred curves. */
    private static CurveLanes lanes(boolean interleaved) {
        FlagValues loads = new FlagValues(ModelInputs.ALPHA, "1:100:1");
        FlagValues curves = new FlagValues(ModelInputs.KAPPA, "1:100:1");
        Scenarios scenarios = new Scenarios(
                List.of(ModelInputs.ALPHA, ModelInputs.KAPPA),
                interleaved ? List.of(loads, curves) : List.of(curves, loads));
        CurveLanes lanes = new CurveLanes();
        for (long first = 0; first < 10_000; first += RowBlock.ROWS) {
            lanes.sort(new RowBlock(scenarios, first), 0);
        }
        return lanes;
    }

    private static CurveLane take(CurveLanes lanes) throws InterruptedException {
        CurveLane lane = lanes.take().lane();
        assertNotNull(lane);
        return lane;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachWorkerGetsAllRowsOfItsOwnCurveUntilNoneIsLeft(boolean interleaved) throws InterruptedException {
        CurveLanes lanes = lanes(interleaved);
        Set<String> curves = new HashSet<>();
        for (int worker = 0; worker < 100; worker++) {
            CurveLane lane = take(lanes);
            assertTrue(curves.add(lane.curve));
            assertEquals(100, lane.rows.size());
            assertEquals(
                    interleaved ? worker : 100 * worker, lane.rows.element().place());
        }
        assertEquals(2, take(lanes).workers);
    }

    @Test
    void rowsThatStaySlowAreTakenInTheInputsOrder() throws InterruptedException {
        CurveLanes lanes = lanes(false);
        CurveLane first = take(lanes);
        for (int row = 0; row < 20; row++) {
            first.rows.remove();
            first.observe(1_000_000_000);
        }
        lanes.leave(first);
        for (int worker = 0; worker < 5; worker++) {
            assertEquals(first, take(lanes));
        }
    }
}
